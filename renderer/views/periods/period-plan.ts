import {
  dayParts,
  daysOfPeriod,
  dayTick,
  type ModelSummary,
  overlap,
  type Period,
  periodOfDays,
  type SeriesOutline,
  type Settings,
} from '../../../core/api.ts';

export type PeriodPlan = Pick<Settings, 'calibration' | 'validation' | 'simulation'>;

export interface Coverage {
  name: string;
  outline: SeriesOutline;
}

export const simulationOf = (model: ModelSummary, plan: PeriodPlan): NonNullable<Settings['simulation']> =>
  plan.simulation ?? { period: model.simulated, warmUpYears: model.warmUpYears };

export function spanOf(periods: readonly Period[]): Period | undefined {
  const days = periods.flatMap(({ from, to }) => [from, to]).sort();
  return days.length > 0 ? { from: days[0]!, to: days.at(-1)! } : undefined;
}

/** From the first to the last day that is both printed and observed. */
export function comparablePeriod(printed: Period | undefined, coverage: readonly Coverage[]): Period | undefined {
  const stretches = coverage.flatMap(({ outline }) => outline.stretches);
  return printed && spanOf(stretches.flatMap((stretch) => overlap(stretch, printed) ?? []));
}

/** The parts of a period that lie before and after another. */
export function without(period: Period, taken: Period | undefined): Period[] {
  if (!taken || !overlap(period, taken)) return [period];
  const [whole, gap] = [daysOfPeriod(period), daysOfPeriod(taken)];
  return [
    ...(whole.first < gap.first ? [periodOfDays(whole.first, gap.first - 1)] : []),
    ...(gap.last < whole.last ? [periodOfDays(gap.last + 1, whole.last)] : []),
  ];
}

/** About the last third, in whole years where there are at least two. */
export function lastThird(period: Period): Period {
  const { first, last } = daysOfPeriod(period);
  const exact = first + Math.ceil(((last - first) * 2) / 3);
  const { year, month } = dayParts(exact);
  const newYear = dayTick(month > 6 ? year + 1 : year, 1, 1);
  return periodOfDays(newYear > first && last - newYear >= 364 ? newYear : exact, last);
}
