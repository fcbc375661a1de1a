import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Iteration } from '../project/iteration.ts';
import { analyseIteration } from '../results/analyse.ts';
import { filesUnder, tempDir } from '../testing/fixtures.ts';
import { goalsIn, numberRows, wordsOf, worstError } from '../testing/swatcup-files.ts';
import { syntheticIteration } from '../testing/synthetic-iteration.ts';
import { readParVal } from './par-val.ts';
import { indexSeriesFile, readBlocks } from './read/series-file.ts';
import { seriesFileNames, writeResultFiles } from './write-results.ts';

const observed = [1, Number.NaN, 3, 5];
const simulated = [[9, 9, 9, 1], null, [1, 2, 3, 4], [0, 2, 3, 6]];

function write(iteration: Iteration, overrides = {}, dir = tempDir()) {
  writeResultFiles(iteration, analyseIteration(iteration, overrides), dir);
  return dir;
}

describe('result files', () => {
  const iteration = syntheticIteration([{ observed, simulated }, { simulated }]);

  it('hold the observed steps of each finished run, and every step of a series without observations', () => {
    const dir = write(iteration);
    expect(numberRows(dir, 'Q1.txt').slice(0, 5)).toEqual([[1], [1, 9], [3, 9], [4, 1], [3]]);
    expect(numberRows(dir, 'Q2.txt').slice(5, 10)).toEqual([[3], [1, 1], [2, 2], [3, 3], [4, 4]]);
    expect(goalsIn(dir)).toEqual([-13.5, 0.875, 0.75]);
    expect(numberRows(dir, 'best_sim.txt')).toEqual([
      [1, 1],
      [3, 3],
      [5, 4],
    ]);
    expect(numberRows(dir, '95ppu_No_Obs.txt')).toHaveLength(4);
  });

  it('count steps from the first that SWAT prints', () => {
    const dir = write(syntheticIteration([{ observed, simulated }], { manifest: { printedFrom: '2000-01-01' } }));
    expect(numberRows(dir, 'Q1.txt')[1]).toEqual([367, 9]);
  });

  it('number the behavioural runs from 1, and lose those files when no run passes', () => {
    const dir = write(iteration, { threshold: 0.5 });
    const behavioural = () => filesUnder(dir).filter((name) => name.includes('beh'));
    expect(behavioural()).toEqual(['beh_Q1.txt', 'beh_pars.txt', 'no_beh_sims.txt']);
    expect(numberRows(dir, 'beh_pars.txt')).toEqual([
      [1, 0.625],
      [2, 0.875],
    ]);
    write(iteration, { threshold: 0.9 }, dir);
    expect(behavioural()).toEqual([]);
  });

  it('keep their columns apart and their digits, whatever the size of the numbers', () => {
    for (const scale of [-1e13, 1e-9]) {
      const scaled = (values: number[] | null) => values?.map((value) => value * scale) ?? null;
      const dir = write(syntheticIteration([{ observed: scaled(observed)!, simulated: simulated.map(scaled) }]), {
        objective: 'sum',
      });
      expect(wordsOf(dir, 'summary_stat.txt')[3]).toHaveLength(15);
      expect(numberRows(dir, '95ppu.txt').map(({ length }) => length)).toEqual([5, 5, 5]);
      expect(numberRows(dir, '95ppu.txt')[2][3] / scale).toBeCloseTo(4, 5);
      expect(goalsIn(dir)[1] / scale ** 2).toBeCloseTo(1 / 3, 5);
    }
  });

  it('give back the very parameter values from par_val.txt', () => {
    const sets = [[1 / 3], [1e-9], [-12345.678912345], [0.5]];
    const dir = write(syntheticIteration([{ observed, simulated }], { sets }));
    expect(readParVal(path.join(dir, 'par_val.txt'), 1).map(({ values }) => values)).toEqual(sets);
  });

  it('hold any single-precision value to seven digits', () => {
    const values = [
      0,
      1,
      9.9999999,
      1e10,
      ...fc.sample(fc.float({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 3000 }),
    ].map(Math.fround);
    const dir = write(syntheticIteration([{ simulated: [values] }]));
    const file = path.join(dir, 'Q1.txt');
    expect(
      worstError(
        numberRows(dir, 'Q1.txt')
          .slice(1)
          .map((row) => row[1]),
        values,
        1e-300,
      ),
    ).toBeLessThan(5.1e-7);
    expect(worstError([...readBlocks(file, indexSeriesFile(file), values.length)], values, 1e-300)).toBeLessThan(
      6.3e-7,
    );
  });

  it('never take the place of a table or of each other', () => {
    expect(seriesFileNames(['goal', 'Río alto', 'río_alto', '../x', 'beh_Q1'])).toEqual([
      'series_goal.txt',
      'Río_alto.txt',
      'río_alto_2.txt',
      '_._x.txt',
      'series_beh_Q1.txt',
    ]);
  });

  it("are not written among SWAT-CUP's own", () => {
    const dir = path.join(tempDir(), 'Sufi2.Out');
    fs.mkdirSync(dir);
    fs.writeFileSync(path.join(dir, 'goal.txt'), 'theirs');
    expect(() => write(iteration, {}, dir)).toThrow(/never overwrites/);
    expect(filesUnder(dir)).toEqual(['goal.txt']);
  });
});

describe('par_val.txt', () => {
  it.each([
    ['1 0.5 2\n2 0.5\n', /line 2: Run 2 has 1 values, but there are 2 parameters/],
    ['1 0,5 2\n', /line 1: .*"0,5".*decimals with a point/],
    ['1 0.5 2\n\n1 0.5 2', /line 3: Run 1 is on line 1 too/],
    ['\n', /lists no runs/],
  ])('refuses %j', (text, message) => {
    const file = path.join(tempDir(), 'par_val.txt');
    fs.writeFileSync(file, text);
    expect(() => readParVal(file, 2)).toThrow(message);
  });
});
