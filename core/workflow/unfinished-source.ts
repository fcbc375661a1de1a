import type { Problem } from '../base/problem.ts';
import type { Iteration } from '../project/iteration.ts';

/** The latest calibration is the default source of a best run or of ranges, also when it was cancelled early. */
export function warnIfUnfinished({ name, finished, runs, manifest }: Iteration): Problem[] {
  if (finished) return [];
  const message = `${name} is unfinished: this rests on ${runs.length} of its ${manifest.budget} runs.`;
  return [{ severity: 'warning', message, remedy: 'Resume it first, or choose another iteration.' }];
}
