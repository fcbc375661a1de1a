import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { type DemoWatershed, writeDemoWatershed } from '../../demo/watershed.ts';
import { hasTestData, modelPath, tempDir } from '../../testing/fixtures.ts';
import { answer } from '../call.ts';
import { inputsCalls } from './calls.ts';
import { freeFolder, identifyFolder, listFolder } from './folders.ts';
import { summariseModel } from './model-summary.ts';
import { importColumn } from './observations.ts';
import { outlineSeries } from './series-outline.ts';

let root: string;
let demo: DemoWatershed;

beforeAll(async () => {
  root = tempDir();
  demo = await writeDemoWatershed(path.join(root, 'Upper Valley', 'Scenarios', 'Default'));
});

describe('folders', () => {
  test('a half-typed path lists the names that it may become, folders first', () => {
    const dir = path.dirname(demo.txtInOut);
    const names = (typed: string, withFiles: boolean) => listFolder(typed, withFiles).entries.map(({ name }) => name);
    expect(names(dir, false)).toEqual(['Shapes', 'TxtInOut']);
    expect(names(path.join(dir, 's'), true)).toEqual(['Shapes', 'synthetic-gauge-3.csv', 'synthetic-gauge-7.csv']);
    expect(listFolder(path.join(dir, 'no', 'such'), true)).toMatchObject({ dir, entries: [] });
  });

  test('a dropped folder or file is known as a model, or refused with a remedy', () => {
    expect(identifyFolder(root).kind).toBe('model');
    expect(identifyFolder(path.join(demo.txtInOut, 'file.cio'))).toEqual({ kind: 'model', dir: demo.txtInOut });
    expect(() => identifyFolder(demo.shapes)).toThrow(/neither a project nor a SWAT model.*TxtInOut/);
  });

  test('a proposed folder does not exist yet', () => {
    expect(freeFolder(root, 'Upper Valley')).toBe(path.join(root, 'Upper Valley 2'));
  });

  test('stored observations are named by file, never by path', async () => {
    const reply = await answer(inputsCalls, 'outlineObservations', { dir: root, files: ['../par_inf.txt'] });
    expect(reply).toMatchObject({ ok: false, problem: { message: expect.stringContaining('expected a file name') } });
  });
});

describe('the summary of a model', () => {
  test('is named after the GIS project, and follows a change to file.cio', () => {
    const source = { txtInOut: demo.txtInOut };
    expect(summariseModel(source)).toMatchObject({
      name: 'Upper Valley',
      isDemo: true,
      warmUpYears: 2,
      shapesDir: demo.shapes,
    });
    const cio = path.join(demo.txtInOut, 'file.cio');
    fs.writeFileSync(cio, fs.readFileSync(cio, 'utf8').replace(/2(?= +\| NYSKIP)/, '3'));
    fs.utimesSync(cio, 1, 1);
    expect(summariseModel(source).warmUpYears).toBe(3);
  });

  test.skipIf(!hasTestData)('of a real model never offers the demo model', () => {
    const { name, isDemo, hrus, subbasins } = summariseModel({ txtInOut: modelPath('rswat') });
    expect([name, isDemo, subbasins.length, hrus.length]).toEqual(['rswat', false, 7, 31]);
  });
});

describe('observations', () => {
  const text = 'date,flow,base\n2003-01-01,5,1\n2003-01-02,,1.5\n2003-01-03,7,2\n';

  test('split values are matched to the observations by date', async () => {
    const { csv } = await importColumn({ text }, { column: 'flow' }, 'base');
    expect(csv).toBe('date,value,threshold\n2003-01-01,5,1\n2003-01-03,7,2\n');
    await expect(importColumn({ text }, { column: 'base' }, 'flow')).rejects.toThrow('no value for 2003-01-02');
  });

  test('an outline keeps gaps as gaps', () => {
    expect(
      outlineSeries({ step: 'year', ticks: Int32Array.of(2001, 2002, 2004), values: Float64Array.of(1, 5, 3) }),
    ).toMatchObject({
      count: 3,
      mean: 3,
      stretches: [
        { from: '2001-01-01', to: '2002-12-31' },
        { from: '2004-01-01', to: '2004-12-31' },
      ],
      envelope: [[1, 1], [5, 5], null, [3, 3]],
    });
  });
});
