import type { Iteration } from '../../project/iteration.ts';
import { valuesAt } from '../../statistics/moments.ts';

/** Values read from the store at a time. */
const CHUNK_VALUES = 1 << 20;

export interface SeriesPoints {
  name: string;
  /** On the stored series' axis. */
  positions: Int32Array;
}

/** Each run's values at the given points, one array for each series. Only a few runs are in memory at once. */
export function* simulatedRuns(
  iteration: Iteration,
  runs: readonly number[],
  series: readonly SeriesPoints[],
): Generator<{ run: number; simulated: Float64Array[] }> {
  const steps = iteration.manifest.series.reduce((most, { axis }) => Math.max(most, axis.length), 1);
  const size = Math.ceil(CHUNK_VALUES / steps / Math.max(1, series.length));
  for (let first = 0; first < runs.length; first += size) {
    const chunk = runs.slice(first, first + size);
    const ensembles = series.map(({ name }) => iteration.readEnsemble(name, chunk));
    for (const [row, run] of chunk.entries()) {
      const simulated = ensembles.map(({ values, axis }, index) =>
        valuesAt(values.subarray(row * axis.length), series[index]!.positions),
      );
      yield { run, simulated };
    }
  }
}
