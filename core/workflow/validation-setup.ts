import {
  dayParts,
  daysOfPeriod,
  dayTick,
  formatPeriod,
  type Period,
  periodOfAxis,
  periodOfDays,
} from '../base/calendar.ts';
import { type Problem, UserError } from '../base/problem.ts';
import type { Iteration } from '../project/iteration.ts';
import type { Project } from '../project/project.ts';
import type { ObservedVariable, Settings } from '../project/settings.ts';
import { readFileCio } from '../swat/model/file-cio.ts';
import { formatOutputRef } from '../swat/output-ref.ts';
import { positionsIn } from './check/compared-values.ts';
import { simulatedPeriods } from './check/printed-period.ts';

export interface ValidationSetup {
  /** The project as the validation runs it: the calibration's parameters and objective, today's gauges. */
  project: Project;
  /** For each variable that has any, the ticks of its validation data. */
  points: Map<string, number[]>;
  problems: Problem[];
}

/** A simulation that prints `period` too, after the same warm-up; `simulation` itself where it does already. */
function simulationReaching(
  project: Project,
  simulation: Settings['simulation'],
  period: Period,
): Settings['simulation'] {
  const { simulated, printed, warmUpYears } = simulatedPeriods(readFileCio(project.modelDir), simulation);
  const [now, wanted] = [daysOfPeriod(simulated), daysOfPeriod(period)];
  const startsTooLate = !printed || period.from < printed.from;
  if (!startsTooLate && wanted.last <= now.last) return simulation;
  const first = startsTooLate ? dayTick(dayParts(wanted.first).year - warmUpYears, 1, 1) : now.first;
  return { period: periodOfDays(first, Math.max(now.last, wanted.last)), warmUpYears };
}

function countCalibratedOn(parent: Iteration, variable: ObservedVariable, period: Period | undefined): number {
  const { variables, calibration, validation } = parent.manifest.settings;
  const same = variables.find(
    ({ output, role }) => role === 'calibration' && formatOutputRef(output) === formatOutputRef(variable.output),
  );
  const series = same && parent.observations.get(same.name);
  const stored = parent.manifest.series.find(({ name }) => name === same?.name);
  return series && stored
    ? positionsIn(series, [periodOfAxis(stored.axis), calibration, period], validation).length
    : 0;
}

export function setUpValidation(opened: Project, parent: Iteration, chosen: Period | undefined): ValidationSetup {
  const frozen = parent.manifest.settings;
  const { variables, unobserved } = opened.settings;
  const period = chosen ?? opened.settings.validation;
  if (!period && !variables.some(({ role }) => role === 'validation')) {
    throw new UserError('There is nothing to validate on.', {
      remedy: 'Give a validation period, or a gauge that was not calibrated on.',
    });
  }
  const points = new Map<string, number[]>();
  const problems: Problem[] = [];
  const printed = simulatedPeriods(readFileCio(opened.modelDir), frozen.simulation).printed;
  for (const variable of variables) {
    const series = opened.observations.get(variable.name);
    if (!series || (!period && variable.role !== 'validation')) continue;
    const ticks = positionsIn(series, [period ?? printed]).map((position) => series.ticks[position]!);
    if (ticks.length > 0) points.set(variable.name, ticks);
    const seen = countCalibratedOn(parent, variable, period);
    if (seen === 0) continue;
    problems.push({
      severity: 'warning',
      message: `${seen} of these observations of ${variable.name} were in the goal of ${parent.name}, so this validation is not independent.`,
      remedy: 'Set the validation period before calibrating.',
    });
  }
  if (points.size === 0) {
    throw new UserError(
      `No variable has an observation to validate on${period ? ` in ${formatPeriod(period)}` : ''}.`,
      {
        remedy: 'Choose another period, or add observations.',
      },
    );
  }
  const simulation = period ? simulationReaching(opened, frozen.simulation, period) : frozen.simulation;
  if (simulation && simulation !== frozen.simulation) {
    const message = `To reach the validation period, ${formatPeriod(simulation.period)} is simulated, with ${simulation.warmUpYears} years of warm-up.`;
    problems.push({ severity: 'note', message });
  }
  const settings: Settings = { ...frozen, variables, unobserved, validation: period, simulation };
  return { project: { ...opened, settings, parameters: parent.manifest.parameters }, points, problems };
}
