import type { Iteration } from '../../project/iteration.ts';
import type { IterationResults } from '../../results/iteration-results.ts';
import { simulatedRuns } from '../../results/methods/simulated-runs.ts';
import type { ScoredVariable } from '../../results/scoring.ts';

/** Lines by file name. A large file is a generator, so that it is never in memory whole. */
export type Files = Record<string, Iterable<string>>;

export interface MethodOutput {
  iteration: Iteration;
  results: IterationResults;
  /** Those that enter the goal. Tables of series list their points end to end. */
  variables: ScoredVariable[];
}

export const tabbed = (cells: readonly (string | number)[]): string => cells.join('\t');

/** The seven digits that a stored series has. */
export const stored = (value: number): string => String(Number(value.toPrecision(7)));

/** A line for each run, with the points of all variables. */
export function* seriesLines({ iteration, variables }: MethodOutput, runs: readonly number[]): Generator<string> {
  for (const { simulated } of simulatedRuns(iteration, runs, variables)) {
    yield tabbed(simulated.map((series) => tabbed(Array.from(series, stored))));
  }
}

/** For each point of each variable, its value in every one of the runs. The array is reused. */
export function* valuesByPoint(
  { iteration, variables }: MethodOutput,
  runs: readonly number[],
): Generator<Float64Array> {
  const column = new Float64Array(runs.length);
  for (const { name, positions } of variables) {
    const { values, axis } = iteration.readEnsemble(name, runs);
    for (const position of positions) {
      for (let row = 0; row < runs.length; row++) column[row] = values[row * axis.length + position]!;
      yield column;
    }
  }
}
