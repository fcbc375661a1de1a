import { describeProblem, type Problem } from '../core/base/problem.ts';

/** What a command has said. `add` is false for a repeat, also one that only lacks the file of the first. */
export function createProblemLog(): { all: Problem[]; add(problem: Problem): boolean } {
  const all: Problem[] = [];
  const said = new Set<string>();
  return {
    all,
    add(problem) {
      if (said.has(describeProblem(problem))) return false;
      said.add(describeProblem(problem)).add(describeProblem({ ...problem, file: undefined, line: undefined }));
      all.push(problem);
      return true;
    },
  };
}
