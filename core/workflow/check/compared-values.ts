import { axisTouching, axisWithin, type Period, type Series, type TimeAxis } from '../../base/calendar.ts';

const holds = ({ first, length }: TimeAxis, tick: number): boolean => tick >= first && tick < first + length;

/** Positions of the observations that lie in every period of `within` and clear of `outside`. */
export function positionsIn(
  { step, ticks }: Series,
  within: readonly (Period | undefined)[],
  outside?: Period,
): number[] {
  const inner = within.flatMap((period) => (period ? [axisWithin(step, period)] : []));
  const excluded = outside && axisTouching(step, outside);
  const counts = (tick: number): boolean =>
    inner.every((axis) => holds(axis, tick)) && !(excluded && holds(excluded, tick));
  return [...ticks.keys()].filter((position) => counts(ticks[position]!));
}
