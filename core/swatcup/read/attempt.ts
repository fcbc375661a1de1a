import { expectedProblem, type Problem } from '../../base/problem.ts';

/** A part of a project that cannot be read becomes a problem, and the rest still opens. */
export function attempt<T>(read: () => T, problems: Problem[], severity: Problem['severity'] = 'error'): T | undefined {
  try {
    return read();
  } catch (error) {
    const problem = expectedProblem(error);
    if (!problem) throw error;
    problems.push({ ...problem, severity });
    return undefined;
  }
}
