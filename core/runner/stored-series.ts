import {
  axisWithin,
  dayParts,
  daysOfPeriod,
  dayTick,
  formatPeriod,
  overlap,
  type Period,
  periodOfDays,
} from '../base/calendar.ts';
import { UserError } from '../base/problem.ts';
import type { StoredSeries } from '../project/iteration.ts';
import type { Settings, UnobservedVariable } from '../project/settings.ts';
import type { FileCio } from '../swat/model/file-cio.ts';

/** The days for which SWAT prints: those simulated after the warm-up, which counts calendar years. */
export function printedPeriod(cio: FileCio, { simulation }: Pick<Settings, 'simulation'>): Period {
  if (!simulation) return cio.printed;
  const { first, last } = daysOfPeriod(simulation.period);
  const year = Math.min(dayParts(first).year + simulation.warmUpYears, dayParts(last).year);
  return periodOfDays(Math.max(first, dayTick(year, 1, 1)), last);
}

function scoredPeriod({ calibration, validation = calibration }: Settings): Period | undefined {
  if (!calibration || !validation) return undefined;
  return {
    from: calibration.from < validation.from ? calibration.from : validation.from,
    to: calibration.to > validation.to ? calibration.to : validation.to,
  };
}

/** What is kept of each run: observed variables from the first to the last step that is scored, the others in full. */
export function storedSeries(cio: FileCio, settings: Settings): StoredSeries[] {
  const printed = printedPeriod(cio, settings);
  const within =
    (wanted: Period) =>
    ({ name, output, step }: UnobservedVariable): StoredSeries => {
      const period = overlap(wanted, printed);
      const axis = period && axisWithin(step, period);
      if (axis && axis.length > 0) return { name, output, axis };
      throw new UserError(
        `${name}: SWAT prints ${formatPeriod(printed)}, which holds no whole ${step} of ${formatPeriod(wanted)}.`,
        { remedy: 'Change the period, or the years that are simulated.' },
      );
    };
  return [
    ...settings.variables.map(within(scoredPeriod(settings) ?? printed)),
    ...settings.unobserved.map(within(printed)),
  ];
}
