import type { ModelInputs } from './model/read-inputs.ts';

/** The demo's ranges, and the values inside them from which its gauges were made. */
export const DEMO_PARAMETERS = [
  { identifier: 'r__CN2.mgt', min: -0.2, max: 0.2, truth: 0.07 },
  { identifier: 'v__ALPHA_BF.gw', min: 0.02, max: 0.6, truth: 0.25 },
  { identifier: 'v__GW_DELAY.gw', min: 2, max: 60, truth: 12 },
  { identifier: 'v__GW_REVAP.gw', min: 0.02, max: 0.2, truth: 0.07 },
  { identifier: 'v__RCHRG_DP.gw', min: 0, max: 0.5, truth: 0.28 },
  { identifier: 'v__ESCO.hru', min: 0.5, max: 1, truth: 0.78 },
  { identifier: 'r__SOL_AWC().sol', min: -0.3, max: 0.3, truth: 0.1 },
  { identifier: 'v__SMTMP.bsn', min: -2, max: 4, truth: 1.6 },
  { identifier: 'v__CH_N2.rte', min: 0.02, max: 0.15, truth: 0.07 },
  { identifier: 'v__CH_K2.rte', min: 0, max: 10, truth: 3 },
];

/** Changes the inputs in memory, not through the editor, so that finding the truth again puts the editor to the test. */
export function applyTruth({ basin, subbasins, channels }: ModelInputs): void {
  const hrus = [...subbasins.values()].flatMap((subbasin) => subbasin.hrus);
  const layers = hrus.flatMap((hru) => hru.layers);
  const holders: Record<string, object[]> = { bsn: [basin], rte: [...channels.values()], sol: layers };
  for (const { identifier, truth } of DEMO_PARAMETERS) {
    const [, change, name = '', file = ''] = /^(.)__(\w+)\W+(\w+)$/.exec(identifier)!;
    for (const holder of (holders[file] ?? hrus) as Record<string, number>[]) {
      holder[name] = change === 'r' ? holder[name]! * (1 + truth) : truth;
    }
  }
}
