import { dayTick, type Step } from '../base/calendar.ts';
import { type Iteration, manifestSchema } from '../project/iteration.ts';
import { FORMAT_VERSION } from '../project/settings.ts';

export interface SyntheticGauge {
  /** NaN is a gap. */
  observed?: number[];
  thresholds?: number[];
  /** For each run; null fails it. */
  simulated: (number[] | null)[];
  variable?: object;
}

/** An iteration in memory with the given series, from 1 January 2001. Gauges are named Q1, Q2 and so on. */
export function syntheticIteration(
  gauges: SyntheticGauge[],
  options: { settings?: object; manifest?: object; sets?: number[][]; step?: Step; dir?: string } = {},
): Iteration {
  const { step = 'day', dir = '' } = options;
  const first = { day: dayTick(2001, 1, 1), month: 2001 * 12, year: 2001 }[step];
  const sets = options.sets ?? gauges[0].simulated.map((_, index) => [(index + 0.5) / gauges[0].simulated.length]);
  const named = gauges.map((gauge, index) => ({
    name: `Q${index + 1}`,
    output: { file: 'rch', name: 'FLOW_OUT', number: index + 1 },
    step,
    axis: { step, first, length: gauge.simulated.find(Boolean)?.length ?? 0 },
    ...gauge,
    ...gauge.variable,
  }));
  const manifest = manifestSchema.parse({
    formatVersion: FORMAT_VERSION,
    freshetVersion: '0',
    createdAt: '2001-01-01T00:00:00Z',
    purpose: 'calibration',
    plan: { method: 'sufi2' },
    seed: 1,
    budget: sets.length,
    parameters: sets[0].map((_, index) => ({ identifier: ['v__ESCO.hru', 'v__EPCO.hru'][index], min: 0, max: 1 })),
    series: named,
    settings: {
      formatVersion: FORMAT_VERSION,
      variables: named.filter(({ observed }) => observed),
      unobserved: named.filter(({ observed }) => !observed),
      ...options.settings,
    },
    ...options.manifest,
  });
  const runs: Iteration['runs'] = sets.map((values, index) =>
    gauges[0].simulated[index]
      ? { run: index + 1, values, status: 'done' }
      : { run: index + 1, values, status: 'failed', reason: 'Synthetic failure.' },
  );
  const observations = named.flatMap(({ name, observed, thresholds }) => {
    if (!observed) return [];
    const kept = [...observed.keys()].filter((index) => !Number.isNaN(observed[index]));
    const series = {
      step,
      ticks: Int32Array.from(kept, (index) => first + index),
      values: Float64Array.from(kept, (index) => observed[index]),
      thresholds: thresholds && Float64Array.from(kept, (index) => thresholds[index]),
    };
    return [[name, series] as const];
  });
  return {
    ...{ name: 'Iter1', dir, origin: 'freshet', finished: true, problems: [], manifest, runs },
    observations: new Map(observations),
    readLog: () => undefined,
    readEnsemble(name, chosen = runs.filter(({ status }) => status === 'done').map(({ run }) => run)) {
      const { axis, simulated } = named.find((gauge) => gauge.name === name)!;
      return { axis, runs: chosen, values: Float32Array.from(chosen.flatMap((run) => simulated[run - 1]!)) };
    },
  };
}
