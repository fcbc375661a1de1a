import { axisTouching, daysInYear, daysOfPeriod, firstDayOf, lastDayOf, type Tick } from '../../base/calendar.ts';
import { UserError } from '../../base/problem.ts';
import { CIO_LINES, type FileCio } from '../../swat/model/file-cio.ts';
import { rowSchedule } from '../../swat/outputs/row-schedule.ts';
import { type OutputVariable, outputVariables } from '../../swat/outputs/variables.ts';
import { whole } from '../inputs/value-file.ts';
import { formatExponent, formatFixed } from './fortran-format.ts';
import type { Element, Simulation } from './simulate.ts';

export const DEMO_MODEL_TITLE = 'Freshet demo model, not SWAT';

type Table = keyof Simulation;

/** One row for each element: simulated days `from` to `to`, both included, whose sums are divided by `years`. */
interface Block {
  from: number;
  to: number;
  years: number;
  /** MON, or the calendar date as YYYYMMDD. */
  stamp: string;
}

const HEADS: Record<Table, { names: string; calendar: string; mon: string }> = {
  rch: { names: '       RCH      GIS', mon: '   MON     AREAkm2', calendar: '  MO DA   YR     AREAkm2' },
  sub: { names: '       SUB      GIS', mon: '  MON   AREAkm2', calendar: '  MO DA  YR   AREAkm2' },
  hru: { names: 'LULC  HRU       GIS  SUB  MGT', mon: '  MON   AREAkm2', calendar: ' MO DA   YR   AREAkm2' },
};
const HEADER_UNITS: Record<string, string> = { 'm³/s': 'cms', t: 'tons', '°C': 'dgC' };
const VALUE_WIDTHS: Record<Table, number> = { rch: 12, sub: 10, hru: 10 };

function blocksOf(cio: FileCio): Block[] {
  const start = daysOfPeriod(cio.simulated).first;
  const { first, last } = daysOfPeriod(cio.printed);
  const block = (from: Tick, to: Tick, stamp: string, years = 1): Block => ({
    from: Math.max(first, from) - start,
    to: Math.min(last, to) - start,
    years,
    stamp,
  });
  const { steps, ticks, stamps } = rowSchedule(cio, cio.calendarDates);
  const blocks = steps.map((step, row) =>
    block(firstDayOf(step, ticks[row]!), lastDayOf(step, ticks[row]!), String(stamps[row])),
  );
  if (cio.printStep === 'day') return blocks;
  const yearBlocks = blocks.filter((_, row) => steps[row] === 'year');
  const firstYear = axisTouching('year', cio.printed).first;
  const years = yearBlocks.reduce(
    (sum, { from, to }, index) => sum + (to - from + 1) / daysInYear(firstYear + index),
    0,
  );
  return [...blocks, block(first, last, years.toFixed(1), years)];
}

function valueOver({ from, to, years }: Block, daily: Float64Array, { aggregation }: OutputVariable): number {
  if (aggregation === 'last') return daily[to]!;
  let sum = 0;
  for (let day = from; day <= to; day++) sum += daily[day]!;
  return sum / (aggregation === 'mean' ? to - from + 1 : years);
}

/** An empty print list stands for all that is simulated. Asking for more is an error, as zeros would pass for results. */
function printedVariables(table: Table, cio: FileCio, { series }: Element): OutputVariable[] {
  const simulated = outputVariables(table).filter(({ name }) => name in series);
  if (cio.lists[table].length === 0) return simulated;
  return cio.lists[table].map((code) => {
    const variable = simulated.find((candidate) => candidate.code === code);
    if (variable) return variable;
    const name = outputVariables(table)[code - 1]?.name ?? `variable ${code}`;
    throw new UserError(`The demo model does not simulate ${name} of output.${table}.`, {
      file: 'file.cio',
      line: CIO_LINES[table],
      remedy: `Run SWAT itself, or choose among ${simulated.map((other) => other.name).join(', ')}.`,
    });
  });
}

function dateColumns(table: Table, stamp: string, hasCalendar: boolean): string {
  const lead = table === 'rch' ? ' ' : '';
  if (!hasCalendar) return lead + stamp.padStart(5);
  return `${lead}${whole(Number(stamp.slice(4, 6)), 3)}${whole(Number(stamp.slice(6)), 3)} ${stamp.slice(0, 4)} `;
}

function formatTable(
  table: Table,
  cio: FileCio,
  blocks: Block[],
  variables: OutputVariable[],
  rows: [string, Element][],
): string {
  const width = VALUE_WIDTHS[table];
  const isExponent = table === 'rch' || (table === 'sub' && cio.printStep === 'day');
  const format = ({ name }: OutputVariable, value: number): string => {
    if (!isExponent) return formatFixed(value, width);
    const isLog = cio.logFlow && name.startsWith('FLOW_');
    return formatExponent(isLog ? Math.log10(Math.max(1, value)) : value, width, table === 'rch' ? 4 : 3);
  };
  const head = HEADS[table];
  const names = variables.map(({ name, unit }) => `${name}${HEADER_UNITS[unit] ?? unit}`.padStart(width)).join('');
  const lines = ['1', `    ${DEMO_MODEL_TITLE}`, '', '', '', '', '', ''];
  lines.push(head.names + (cio.calendarDates ? head.calendar : head.mon) + names);
  const areas = rows.map(([, { areaKm2 }]) => formatExponent(areaKm2, width, table === 'rch' ? 4 : 5));
  for (const block of blocks) {
    const date = dateColumns(table, block.stamp, cio.calendarDates);
    rows.forEach(([label, { series }], row) => {
      let line = label + date + areas[row];
      for (const variable of variables) line += format(variable, valueOver(block, series[variable.name]!, variable));
      lines.push(line);
    });
  }
  return `${lines.join('\n')}\n`;
}

/** The text of output.rch, output.sub and output.hru, in the columns of SWAT2012. */
export function formatOutputs(simulation: Simulation, cio: FileCio): Record<string, string> {
  const blocks = blocksOf(cio);
  const wanted = cio.lists.hrus;
  const rows: Record<Table, [label: string, element: Element][]> = {
    rch: simulation.rch.map((reach) => [`REACH${whole(reach.number, 5)}${whole(0, 9)}`, reach]),
    sub: simulation.sub.map((subbasin) => [`BIGSUB${whole(subbasin.number, 4)}${whole(0, 9)}`, subbasin]),
    hru: simulation.hru
      .filter(({ number }) => wanted.length === 0 || wanted.includes(number))
      .map((element) => {
        const { hru, subbasin } = element;
        return [
          `${hru.landUse.padEnd(4)}${whole(hru.number, 5)} ${hru.code}${whole(subbasin, 5)}${whole(0, 5)}`,
          element,
        ];
      }),
  };
  return Object.fromEntries(
    (['rch', 'sub', 'hru'] as const).map((table) => {
      const [first] = simulation[table];
      const variables = first ? printedVariables(table, cio, first) : [];
      return [`output.${table}`, formatTable(table, cio, blocks, variables, rows[table])];
    }),
  );
}
