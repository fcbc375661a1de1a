import type { Iteration } from '../../project/iteration.ts';
import type { Settings } from '../../project/settings.ts';
import type { ExportedVariables } from './exported-variables.ts';

/** The chosen runs as a SUFI-2 iteration that the original can read: numbered from 1, on the printed steps. */
export function exportedIteration(
  source: Iteration,
  runs: readonly number[],
  settings: Settings,
  variables: ExportedVariables,
): Iteration {
  const { axis, observed } = variables;
  const storedAxes = new Map(source.manifest.series.map((series) => [series.name, series.axis]));
  const unobserved = variables.unobserved.filter(({ ownName }) => storedAxes.has(ownName));
  const series = [...observed, ...unobserved];
  const valuesOfRun = new Map(source.runs.map(({ run, values }) => [run, values]));
  return {
    name: source.name,
    dir: source.dir,
    origin: source.origin,
    finished: true,
    problems: [],
    manifest: {
      ...source.manifest,
      purpose: 'calibration',
      plan: { method: 'sufi2' },
      firstRun: 1,
      bestRun: undefined,
      printedFrom: undefined,
      series: series.map(({ name, output }) => ({ name, output, axis })),
      settings: {
        ...settings,
        calibration: undefined,
        validation: undefined,
        variables: observed.map(({ name, variable }) => ({ ...variable, name })),
        unobserved: unobserved.map(({ name, output }) => ({ name, output, step: axis.step })),
      },
    },
    runs: runs.map((run, index) => ({ run: index + 1, values: valuesOfRun.get(run)!, status: 'done' })),
    observations: new Map(
      observed.map(({ name, points: { positions, observed: values, thresholds } }) => [
        name,
        { step: axis.step, ticks: positions.map((position) => axis.first + position), values, thresholds },
      ]),
    ),
    readEnsemble(seriesName, wanted = runs.map((_, index) => index + 1)) {
      const { ownName } = series.find(({ name }) => name === seriesName)!;
      const stored = source.readEnsemble(
        ownName,
        wanted.map((run) => runs[run - 1]!),
      );
      const offset = stored.axis.first - axis.first;
      const length = Math.min(stored.axis.length, axis.length - offset);
      const values = new Float32Array(wanted.length * axis.length).fill(Number.NaN);
      for (const row of wanted.keys()) {
        const start = row * stored.axis.length;
        values.set(stored.values.subarray(start, start + length), row * axis.length + offset);
      }
      return { axis, runs: wanted, values };
    },
    readLog: () => undefined,
  };
}
