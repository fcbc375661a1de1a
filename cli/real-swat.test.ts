import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  copyFolder,
  dataPath,
  fingerprint,
  freshet,
  hasRealSwat,
  hasTestData,
  modelPath,
  realSwat,
  tempDir,
} from '../core/testing/fixtures.ts';
import { freshetJson, realProject } from '../core/testing/projects.ts';

const USUAL_FOUR = '4\n200\nr__CN2.mgt -0.2 0.2\nv__ALPHA_BF.gw 0 1\nv__GW_DELAY.gw 30 450\nv__GWQMN.gw 0 2\n';

const read = (...parts: string[]) => fs.readFileSync(path.join(...parts), 'utf8');
const datedValues = (csv: string) =>
  new Map(
    csv
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','))
      .filter(([, value]) => value !== '' && Number.isFinite(Number(value)))
      .map(([date, value]) => [date, Number(value)]),
  );

/** NS of the exported model, run by SWAT alone, worked out here from the user's own gauge file. */
function nsOfExport(dir: string, model: string) {
  const out = path.join(tempDir(), 'another folder, with a longer name');
  freshetJson(['export', dir, '--out', out]);
  expect(spawnSync(realSwat, { cwd: out }).status).toBe(0);
  const simulated = datedValues(freshet(['extract', out, '--variable', 'rch:FLOW_OUT:3']).stdout);
  const pairs = [...datedValues(read(dataPath('models', model, 'observed.csv')))].filter(([date]) =>
    simulated.has(date),
  );
  const mean = pairs.reduce((sum, [, observed]) => sum + observed, 0) / pairs.length;
  const squares = (predict) => pairs.reduce((sum, [date, observed]) => sum + (observed - predict(date)) ** 2, 0);
  return 1 - squares((date) => simulated.get(date)) / squares(() => mean);
}

describe.skipIf(!hasRealSwat || !hasTestData)('with real SWAT', () => {
  describe('huancane', () => {
    let txtInOut, untouched, dir, first;
    beforeAll(() => {
      txtInOut = copyFolder(modelPath('huancane'));
      untouched = fingerprint(txtInOut);
      dir = realProject('huancane', [], txtInOut);
      first = freshetJson(['run', dir, '--runs', '30', '--jobs', '2']);
    });

    test('the exported best run, run by SWAT alone, has the reported NS', () => {
      expect(first.runs).toEqual({ done: 30, failed: 0 });
      expect(nsOfExport(dir, 'huancane')).toBeCloseTo(first.variables[0].ns, 6);
    });

    test('one job and two jobs write the same goal.txt', () => {
      const alone = freshetJson(['run', realProject('huancane'), '--runs', '30', '--jobs', '1']);
      expect(read(alone.dir, 'goal.txt')).toBe(read(first.dir, 'goal.txt'));
    });

    test('the next iteration runs from narrower ranges', () => {
      freshetJson(['next', dir]);
      const { parameters } = freshetJson(['run', dir, '--runs', '10']);
      const shares = parameters.map(
        ({ min, max }, at) => (max - min) / (first.parameters[at].max - first.parameters[at].min),
      );
      expect(Math.max(...shares)).toBeLessThan(1);
    });

    // Narrower ranges do not always give a narrower band: see docs/reading-95ppu.md.
    test("from SWAT-CUP's four usual parameters, a second iteration of 200 runs narrows the band", () => {
      const usual = realProject('huancane');
      fs.writeFileSync(path.join(usual, 'par_inf.txt'), USUAL_FOUR);
      const [before] = freshetJson(['run', usual]).variables;
      freshetJson(['next', usual]);
      const [after] = freshetJson(['run', usual]).variables;
      expect(after.rFactor).toBeLessThan(before.rFactor);
    });

    test("the user's TxtInOut and Backup are as they came", () => {
      expect(fingerprint(txtInOut)).toEqual(untouched);
      expect(fingerprint(path.join(dir, 'Backup'))).toEqual(untouched);
    });
  });

  test("littleriver's export has the reported NS", () => {
    const dir = realProject('littleriver');
    const { variables } = freshetJson(['run', dir, '--runs', '4']);
    expect(nsOfExport(dir, 'littleriver')).toBeCloseTo(variables[0].ns, 6);
  });
});
