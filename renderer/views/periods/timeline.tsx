import { RangeSlider } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import {
  axisTouching,
  daysOfPeriod,
  formatTick,
  type ModelSummary,
  type Period,
  periodOfAxis,
  simulatedPeriods,
} from '../../../core/api.ts';
import { type Coverage, comparablePeriod, type PeriodPlan, simulationOf, spanOf, without } from './period-plan.ts';
import classes from './timeline.module.css';

interface TimelineProps {
  model: ModelSummary;
  coverage: readonly Coverage[];
  plan: PeriodPlan;
  onChange(change: PeriodPlan, key: string): void;
  /** Which periods can be dragged. */
  editable?: readonly ('calibration' | 'validation')[];
  /** Where the calibration is over: the plan that it was made under. */
  calibratedUnder?: PeriodPlan;
}

const MOST_YEAR_LABELS = 14;
const MOST_LANES = 6;
const NAMES = { calibration: 'Calibration', validation: 'Validation' };

/** Warm-up, simulation, observations and the two periods on one scale. The periods are dragged by whole months. */
export function Timeline({
  model,
  coverage,
  plan,
  onChange,
  editable = ['calibration', 'validation'],
  calibratedUnder = plan,
}: TimelineProps): ReactNode {
  const simulation = simulationOf(model, plan);
  const printed = simulatedPeriods(model, plan.simulation).printed;
  const shown = [simulation.period, plan.calibration, plan.validation].flatMap((period) => period ?? []);
  const observed = coverage.map(({ outline }) => outline.period);
  const near = axisTouching('year', spanOf(shown)!);
  const all = axisTouching('year', spanOf([...shown, ...observed])!);
  // A century of observations must not squeeze the few years that are simulated.
  const margin = Math.ceil(near.length / 2);
  const firstYear = Math.max(all.first, near.first - margin);
  const years = Math.min(all.first + all.length, near.first + near.length + margin) - firstYear;
  const scale = daysOfPeriod(periodOfAxis({ step: 'year', first: firstYear, length: years }));
  const share = (day: number): number =>
    Math.min(100, Math.max(0, (100 * (day - scale.first)) / (scale.last + 1 - scale.first)));

  function bar(period: Period, kind: string, text?: string): ReactNode {
    const { first, last } = daysOfPeriod(period);
    const style = { left: `${share(first)}%`, width: `${share(last + 1) - share(first)}%` };
    return (
      share(last + 1) > share(first) && (
        <div
          key={period.from}
          className={classes.bar}
          data-kind={kind}
          style={style}
          title={`${period.from} to ${period.to}`}
        >
          {text}
        </div>
      )
    );
  }

  function slider(role: 'calibration' | 'validation', period: Period): ReactNode {
    const months = axisTouching('month', period);
    const ends: [number, number] = [months.first, months.first + months.length];
    function move([from, to]: [number, number]): void {
      const moved = periodOfAxis({ step: 'month', first: from, length: Math.max(1, to - from) });
      onChange(
        { [role]: { from: from === ends[0] ? period.from : moved.from, to: to === ends[1] ? period.to : moved.to } },
        role,
      );
    }
    return (
      <RangeSlider
        color={role === 'calibration' ? 'river.5' : 'orange.6'}
        size={6}
        thumbSize={14}
        mx={-6}
        min={firstYear * 12}
        max={(firstYear + years) * 12}
        minRange={1}
        value={ends}
        label={(month) => formatTick('month', month === ends[1] ? month - 1 : month)}
        thumbFromLabel={`Start of the ${role}`}
        thumbToLabel={`End of the ${role}`}
        onChange={move}
      />
    );
  }

  const comparable = comparablePeriod(printed, coverage);
  const labelEvery = Math.ceil(years / MOST_YEAR_LABELS);
  return (
    <div className={classes.timeline}>
      <span />
      <div className={classes.years}>
        {Array.from({ length: Math.ceil(years / labelEvery) }, (_, index) => index * labelEvery).map((offset) => (
          <span key={offset} className={classes.year} style={{ left: `${(100 * offset) / years}%` }}>
            {firstYear + offset}
          </span>
        ))}
      </div>
      <span>Simulation</span>
      <div className={classes.lane}>
        {without(simulation.period, printed).map((period) => bar(period, 'warm-up', 'Warm-up'))}
        {printed && bar(printed, 'printed', 'Printed')}
      </div>
      {coverage.slice(0, MOST_LANES).map(({ name, outline }) => (
        <Fragment key={name}>
          <span className={classes.name} title={name}>
            {name}
          </span>
          <div className={classes.lane}>{outline.stretches.map((stretch) => bar(stretch, 'observed'))}</div>
        </Fragment>
      ))}
      {coverage.length > MOST_LANES && (
        <>
          <span>and {coverage.length - MOST_LANES} more</span>
          <span />
        </>
      )}
      {(['calibration', 'validation'] as const).map((role) => {
        const period = plan[role] ?? (role === 'calibration' ? comparable : undefined);
        const parts = period ? without(period, role === 'calibration' ? calibratedUnder.validation : undefined) : [];
        return (
          <Fragment key={role}>
            <b>{NAMES[role]}</b>
            {plan[role] && editable.includes(role) ? (
              slider(role, plan[role])
            ) : (
              <div className={classes.lane}>{parts.map((part) => bar(part, 'automatic'))}</div>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}
