import type { ParameterRange } from '../../parameters/parameter-range.ts';
import { quantileOfSorted } from '../../statistics/quantiles.ts';
import type { ParameterInterval } from './method-details.ts';

const FEWEST_BEST_RUNS = 5;

/** The tenth with the least loss, in their own order. An infinite loss marks a run that cannot be ranked. */
export function bestTenth<Run>(runs: readonly Run[], lossOf: (run: Run) => number): Run[] {
  const ranked = runs.filter((run) => Number.isFinite(lossOf(run))).sort((a, b) => lossOf(a) - lossOf(b));
  const best = new Set(ranked.slice(0, Math.max(FEWEST_BEST_RUNS, Math.round(ranked.length / 10))));
  return runs.filter((run) => best.has(run));
}

/** The least, median and greatest value of each parameter. */
export const extremesOf = (
  parameters: readonly ParameterRange[],
  runs: readonly { values: readonly number[] }[],
): ParameterInterval[] =>
  parameters.map(({ identifier }, index) => {
    const sorted = Float64Array.from(runs, ({ values }) => values[index]!).sort();
    return { identifier, lower: sorted[0]!, median: quantileOfSorted(sorted, 0.5), upper: sorted.at(-1)! };
  });
