import { dayTick } from '../base/calendar.ts';
import type { FitStatistics, Values, VariableResults } from '../results/iteration-results.ts';

export const MARKUP = '<img src=x onerror=alert(1)><b>$a$ %{x}';

export const fitOver = (from: string, to: string) => ({ period: { from, to }, ns: 0.8 }) as FitStatistics;

/** A synthetic daily variable from 2001-01-01 whose band lies 1 either side of its best run. */
export function syntheticVariable(
  observed: Values,
  best: Values,
  more: Partial<VariableResults> = {},
): VariableResults {
  const shifted = (by: number) => best.map((value) => (value === null ? null : value + by));
  return {
    name: 'FLOW_OUT_1',
    output: { file: 'rch', name: 'FLOW_OUT', number: 1 },
    unit: 'm3/s',
    axis: { step: 'day', first: dayTick(2001, 1, 1), length: observed.length },
    band: { lower: shifted(-1), upper: shifted(1), mean: best },
    best,
    observed,
    errorPercent: 0,
    outside: [],
    objectiveValue: null,
    contribution: null,
    calibration: fitOver('2001-01-01', '2100-12-31'),
    ...more,
  };
}
