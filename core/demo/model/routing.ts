import { type DailySeries, emptySeries } from './daily-series.ts';
import type { Basin, Channel } from './read-inputs.ts';

export const SECONDS_PER_DAY = 86_400;

/** What passes a point of the river each day. */
export interface Hydrograph {
  areaKm2: number;
  /** Cubic metres a second. */
  flow: Float64Array;
  /** Tonnes. */
  sediment: Float64Array;
}

/** A linear store whose travel time follows Manning's equation for a wide channel, with seepage through its bed. */
export function routeReach(
  { CH_W2, CH_S2, CH_L2, CH_N2, CH_K2 }: Channel,
  { SPCON, SPEXP }: Basin,
  inflow: Hydrograph,
): DailySeries<'FLOW_IN' | 'FLOW_OUT' | 'TLOSS' | 'SED_IN' | 'SED_OUT' | 'SEDCONC'> {
  const series = emptySeries(inflow.flow.length, ['FLOW_OUT', 'TLOSS', 'SED_OUT', 'SEDCONC']);
  const { FLOW_OUT, TLOSS, SED_OUT, SEDCONC } = series;
  const [length, width] = [Math.max(1, CH_L2 * 1000), Math.max(0.1, CH_W2)];
  const conveyance = (Math.sqrt(Math.max(1e-4, CH_S2)) / Math.max(0.01, CH_N2)) ** 0.6;
  const seepage = (Math.max(0, CH_K2) / 3.6e6) * length * width;
  for (let day = 0, water = 0, sediment = 0; day < FLOW_OUT.length; day++) {
    water += inflow.flow[day]!;
    sediment += inflow.sediment[day]!;
    if (water <= 0) continue;
    const velocity = conveyance * (water / width) ** 0.4;
    const travelDays = length / velocity / SECONDS_PER_DAY;
    const share = 1 / (1 + travelDays);
    const loss = water * (1 - Math.exp((-seepage * Math.min(1, travelDays)) / water));
    water -= loss;
    // What the flow cannot carry settles for good.
    sediment = Math.min(sediment, Math.max(0, SPCON) * velocity ** SPEXP * water * SECONDS_PER_DAY);
    FLOW_OUT[day] = water * share;
    TLOSS[day] = loss;
    SED_OUT[day] = sediment * share;
    SEDCONC[day] = water > 0 ? (1e6 * sediment) / (water * SECONDS_PER_DAY) : 0;
    water *= 1 - share;
    sediment *= 1 - share;
  }
  return { ...series, FLOW_IN: inflow.flow, SED_IN: inflow.sediment };
}
