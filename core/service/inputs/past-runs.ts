import type { ParameterRange } from '../../parameters/parameter-range.ts';
import type { AnalysisOverrides } from '../../project/settings.ts';
import { loadResults } from '../../results/stored-results.ts';
import { findIteration, listIterations } from '../../workflow/projects/find-iteration.ts';

export interface FailedRun {
  run: number;
  reason: string;
  parameters: { identifier: string; value: number }[];
}

const MOST_FAILED_RUNS = 200;

export function failedRuns(dir: string, name: string): FailedRun[] {
  const { runs, manifest } = findIteration(dir, name);
  return runs
    .filter((record) => record.status === 'failed')
    .slice(0, MOST_FAILED_RUNS)
    .map(({ run, reason, values }) => ({
      run,
      reason,
      parameters: manifest.parameters.map(({ identifier }, position) => ({ identifier, value: values[position]! })),
    }));
}

/** The median time of a run in the newest iteration that timed any; null before the first. */
export function secondsPerRun(dir: string): number | null {
  for (const { runs } of listIterations(dir, () => undefined).reverse()) {
    const seconds = runs.flatMap((record) => (record.status === 'done' ? (record.seconds ?? []) : []));
    if (seconds.length > 0) return seconds.sort((a, b) => a - b)[seconds.length >> 1]!;
  }
  return null;
}

export function bestValues(
  dir: string,
  name: string,
  overrides?: AnalysisOverrides,
): (ParameterRange & { best: number })[] {
  const { parameters } = loadResults(findIteration(dir, name), overrides);
  return parameters.map(({ identifier, min, max, best }) => ({ identifier, min, max, best }));
}
