import { firstDayOf, lastDayOf, type Period, periodOfDays, type Series, type Step } from '../../base/calendar.ts';

/** An observed series in brief, for lists, timelines and thumbnails. */
export interface SeriesOutline {
  step: Step;
  count: number;
  period: Period;
  /** The stretches that have values. Gaps too short to see on a timeline are bridged. */
  stretches: Period[];
  min: number;
  mean: number;
  max: number;
  /** The lowest and highest value in each of equal spans of the period; null for a span without any. */
  envelope: ([low: number, high: number] | null)[];
}

const SPANS = 400;

/** Undefined for a series without values. */
export function outlineSeries({ step, ticks, values }: Series): SeriesOutline | undefined {
  if (ticks.length === 0) return undefined;
  const [first, last] = [ticks[0]!, ticks.at(-1)!];
  const length = last - first + 1;
  const periodOf = (from: number, to: number): Period => periodOfDays(firstDayOf(step, from), lastDayOf(step, to));
  const envelope: SeriesOutline['envelope'] = Array(Math.min(SPANS, length)).fill(null);
  const stretches: [from: number, to: number][] = [];
  let sum = 0;
  for (const [position, tick] of ticks.entries()) {
    const value = values[position]!;
    const span = Math.floor(((tick - first) * envelope.length) / length);
    const [low, high] = envelope[span] ?? [value, value];
    envelope[span] = [Math.min(low, value), Math.max(high, value)];
    sum += value;
    const open = stretches.at(-1);
    if (open && tick - open[1] - 1 <= length / SPANS) open[1] = tick;
    else stretches.push([tick, tick]);
  }
  const extremes = envelope.flatMap((span) => span ?? []);
  return {
    step,
    count: ticks.length,
    period: periodOf(first, last),
    stretches: stretches.map(([from, to]) => periodOf(from, to)),
    min: Math.min(...extremes),
    mean: sum / ticks.length,
    max: Math.max(...extremes),
    envelope,
  };
}
