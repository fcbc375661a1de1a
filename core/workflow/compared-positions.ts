import { axisWithin, type Period, type Series } from '../base/calendar.ts';
import type { ObservedVariable, Settings } from '../project/settings.ts';
import { type Role, roleOfSteps } from '../results/observed-points.ts';

/** Positions of the observations whose whole step lies in the period. */
export function positionsWithin({ step, ticks }: Series, period: Period): number[] {
  const { first, length } = axisWithin(step, period);
  return [...ticks.keys()].filter((position) => ticks[position]! >= first && ticks[position]! < first + length);
}

/** Of those, the ones that have this role under these settings. */
export function positionsInRole(
  role: Role,
  variable: ObservedVariable,
  series: Series,
  { calibration, validation }: Settings,
  period: Period,
): number[] {
  const roleOf = roleOfSteps(variable, calibration, validation);
  return positionsWithin(series, period).filter((position) => roleOf(series.ticks[position]!) === role);
}
