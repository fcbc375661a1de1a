import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasRealSwat, hasTestData } from '../core/testing/fixtures.ts';
import { editSettings, freshetJson, realProject } from '../core/testing/projects.ts';

describe.skipIf(!hasTestData || !hasRealSwat)('with real SWAT on huancane', () => {
  let dir: string;

  beforeAll(() => {
    const periods = ['--calibration', '2011-01-01..2011-06-30', '--validation', '2011-07-01..2011-12-31'];
    dir = realProject('huancane', [...periods, '--threshold', '0']);
    const methods = { pso: { particles: 4 }, parasol: { complexes: 2, pointsPerComplex: 3 }, mcmc: { chains: 2 } };
    editSettings(dir, (settings) => Object.assign(settings, { methods }));
  });

  test.each([
    ['pso', 'good_pars.out'],
    ['dds', 'good_pars.out'],
    ['glue', 'modelquant.out'],
    ['parasol', 'scepargoc.out'],
    ['mcmc', 'mcmc_pdfsamp.out'],
  ])('%s runs the same at any job count, and validates its best run and its band', (method, file) => {
    const [alone, shared] = ['1', '2'].map((jobs) =>
      freshetJson(['run', dir, '--method', method, '--runs', '14', '--jobs', jobs]),
    );
    expect(shared).toMatchObject({ method, runs: { done: 14, failed: 0 } });
    for (const name of ['goal.txt', file]) {
      expect(fs.readFileSync(path.join(shared.dir, name), 'utf8')).toBe(
        fs.readFileSync(path.join(alone.dir, name), 'utf8'),
      );
    }

    const validation = freshetJson(['validate', dir]);
    expect(validation.best.parameters).toEqual(shared.best.parameters);
    const { ns, pFactor, rFactor } = shared.variables[0].validation;
    expect(validation.variables[0]).toMatchObject({ ns, pFactor, rFactor: expect.closeTo(rFactor, 9) });
  });
});
