import type { Series } from '../base/calendar.ts';

export interface ObservedSeries extends Series {
  /** For a dynamic low/high split: the threshold of each point. */
  thresholds?: Float64Array;
}
