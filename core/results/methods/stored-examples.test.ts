import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeMethodFiles } from '../../swatcup/method-files/index.ts';
import { readSwatCupIterations } from '../../swatcup/open-project.ts';
import { dataPath, hasTestData, tempDir } from '../../testing/fixtures.ts';
import { analyseIteration } from '../analyse.ts';

/** SWAT prints four digits, and the examples' own copies of one run (modelres.out, modelres.beh) differ in the last. */
const LAST_PRINTED_DIGIT = 1e-3;

/** The numbers in a table, line by line. Words are left out. */
const numbersIn = (file: string) =>
  fs
    .readFileSync(file, 'latin1')
    .split('\n')
    .map((line) => (line.match(/\S+/g) ?? []).map(Number).filter(Number.isFinite))
    .filter(({ length }) => length > 0);

/** Assesses the runs that SWAT-CUP stored, and writes the method's files from them. */
function recompute(project: string, outFolder: string) {
  const dir = dataPath('swatcup-projects', project);
  const iteration = readSwatCupIterations(dir).at(-1)!;
  const results = analyseIteration(iteration);
  const out = tempDir();
  writeMethodFiles(iteration, results, out);

  /** `tolerance` is relative, and absolute below `floor`. */
  function expectSame(name: string, tolerance: number, { folder = outFolder, floor = 0.01 } = {}) {
    const [ours, theirs] = [path.join(out, name), path.join(dir, folder, name)].map(numbersIn);
    expect(theirs.length).toBeGreaterThan(0);
    expect(
      ours.map(({ length }) => length),
      name,
    ).toEqual(theirs.map(({ length }) => length));
    const expected = theirs.flat();
    const errors = ours
      .flat()
      .map((value, at) => Math.abs(value - expected[at]) / Math.max(floor, Math.abs(expected[at])));
    expect(
      errors.reduce((a, b) => Math.max(a, b)),
      name,
    ).toBeLessThan(tolerance);
  }
  return { results, expectSame, warnings: results.problems.map(({ message }) => message).join('\n') };
}

describe.skipIf(!hasTestData)("from the runs in SWAT-CUP's example projects", () => {
  test("GLUE's likelihoods, behavioural runs, weighted quantiles and band are the original's", () => {
    const { results, expectSame } = recompute('glue.Glue.SwatCup', 'GLUE.OUT');
    expect(results.details).toMatchObject({ kind: 'glue', kept: 6, threshold: 0.2 });
    for (const name of ['modelpara.out', 'modelpara.beh', 'modelres.out', 'modelquant.out']) expectSame(name, 2e-5);
    for (const name of ['modelres.beh', '95ppu.out', '95ppu_g.out']) expectSame(name, LAST_PRINTED_DIGIT);
  });

  test("ParaSol's criterion, limit, good runs and band are the original's, and its fault is named", () => {
    const { results, expectSame, warnings } = recompute('parasol.ParaSol.SwatCup', 'Para_Sol.OUT');
    expect(results.details).toMatchObject({ minimumGoc: 201.5, limit: expect.closeTo(214.2785, 2) });
    expect(results.best.run).toBe(908);
    for (const name of ['goodpar.out', 'bestpar.out', 'scepargoc.out', 'sceobjf.out']) expectSame(name, 1e-4);
    expectSame('95ppu.out', LAST_PRINTED_DIGIT);
    expect(warnings).toMatch(/stored a sum of squares of .* fitted every gauge to the first/);
  });

  test("MCMC's log likelihoods, quantiles and residuals are the original's", () => {
    const { results, expectSame, warnings } = recompute('mcmc.McMc.SwatCup', 'MCMC.OUT');
    if (results.details?.kind !== 'mcmc') throw new Error('The example was not read as MCMC');
    const [{ logLikelihood, acceptanceRate }] = results.details.chains;
    const expected = [...new Array(6).fill(-1506.6282), -1492.8505, -1484.9019, -1478.8096, -1478.8096];
    expect(logLikelihood).toEqual(expected.map((value) => expect.closeTo(value, 3)));
    expect(acceptanceRate).toBeCloseTo(3 / 9);
    for (const name of ['mcmc_parsamp.out', 'mcmc_parquant.out', 'mcmc_ressamp.out', 'mcmc_resquant.out'])
      expectSame(name, 1e-6);
    for (const name of ['mcmc_best.out', 'mcmc_resid.out']) expectSame(name, 1e-5, { folder: '.', floor: 1 });
    expect(warnings).toMatch(/MCMC has not converged/);
  });

  test("PSO's good runs are those that the original kept", () => {
    recompute('pso.PSO.SwatCup', 'PSO.OUT').expectSame('good_pars.out', 1e-6);
  });
});
