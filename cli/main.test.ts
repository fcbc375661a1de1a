import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { copyFolder, fingerprint, freshet, tempDir } from '../core/testing/fixtures.ts';
import { freshetJson, writeTemp } from '../core/testing/projects.ts';
import { formatDuration } from './progress.ts';

let demo: string;
let summary;
let progress: string;

beforeAll(() => {
  demo = path.join(tempDir(), 'démo 1');
  const { stdout, stderr } = freshet(['demo', demo, '--runs', '16', '--json']);
  progress = stderr;
  summary = JSON.parse(stdout);
});

test('--json prints the summary alone, and progress goes to standard error', () => {
  const number = expect.any(Number);
  expect(summary).toMatchObject({
    iteration: 'Iter1',
    dir: path.join(demo, 'Iterations', 'Iter1'),
    method: 'sufi2',
    runs: { done: 16, failed: 0 },
    best: { run: number, goal: number, parameters: { 'r__CN2.mgt': number } },
    demoModel: true,
  });
  expect(summary.variables[0]).toMatchObject({
    name: expect.stringMatching(/^FLOW_OUT_\d$/),
    pFactor: number,
    rFactor: number,
    ns: number,
  });
  expect(progress).toMatch(/Iter1 \[[#.]+\] \d+\/16.* remaining/);
});

test('post writes the same files again, elsewhere, and changes nothing in the project', () => {
  const out = path.join(tempDir(), 'out');
  const before = fingerprint(demo);
  expect(freshetJson(['post', demo, '--out', out]).best).toEqual(summary.best);
  const written = fingerprint(out);
  expect(Object.keys(written)).toEqual(expect.arrayContaining(['goal.txt', '95ppu.txt', 'new_pars.txt']));
  expect(fingerprint(summary.dir)).toMatchObject(written);
  expect(fingerprint(demo)).toEqual(before);
});

test('the text summary names the demo model and the band rule', () => {
  const { stdout } = freshet(['post', demo, '--band', 'swatcup', '--objective', 'KGE', '--out', tempDir()]);
  expect(stdout).toMatch(/demo model, not SWAT[\s\S]*with kge = [\s\S]*swatcup rule/);
});

test('sensitivity ranks by the stored runs', () => {
  const { parameters, correlation } = freshetJson(['sensitivity', demo]);
  expect(parameters.map(({ identifier }) => identifier)).toEqual(Object.keys(summary.best.parameters));
  expect(correlation).toHaveLength(parameters.length);
});

describe('a mistake gets one message and no stack trace', () => {
  const gauge = () => path.join(demo, 'observations', `${summary.variables[0].name}.csv`);
  const create = (dir, { parInf = path.join(demo, 'par_inf.txt'), observed = `rch:FLOW_OUT:1=${gauge()}` }) => [
    'new',
    dir,
    '--txtinout',
    path.join(demo, 'Backup'),
    '--par-inf',
    parInf,
    '--observed',
    observed,
  ];

  test.each([
    ['a folder that is no project', () => ['run', tempDir()], /neither a Freshet project nor/],
    ['a TxtInOut in place of a project', () => ['run', path.join(demo, 'Backup')], /not yet a calibration project/],
    ['a misspelt iteration', () => ['post', demo, '--iteration', 'Itr1'], /Did you mean "Iter1"/],
    ['a name in use', () => ['run', demo, '--name', 'iter1'], /exists already/],
    ['a name that is a path', () => ['run', demo, '--name', '../x'], /cannot be the name of a folder/],
    ['a count that is no number', () => ['run', demo, '--runs', '1e3'], /whole number/],
    ['a cluster flag alone', () => ['run', demo, '--partition', 'long'], /Add --slurm/],
    ['an export over files', () => ['export', demo, '--out', demo], /overwrites nothing/],
    ['results into Backup', () => ['post', demo, '--out', path.join(demo, 'Backup', 'x')], /never written/],
    [
      'one drainage area for two gauges',
      () => [...create(tempDir(), {}), `rch:FLOW_OUT:2=${gauge()}`, '--unit', 'mm', '--area', '12'],
      /one drainage area, but there are 2 gauges/,
    ],
    ['a missing gauge file', () => create(tempDir(), { observed: 'rch:FLOW_OUT:1=nowhere.csv' }), /nowhere\.csv/],
  ])('%s', (_, args, message) => {
    const { status, stdout, stderr } = freshet(args());
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('a misspelt parameter makes no project', () => {
    const dir = path.join(tempDir(), 'new');
    const { status, stderr } = freshet(
      create(dir, { parInf: writeTemp('mine.txt', '1\n20\n\nr__CN3.mgt -0.1 0.1\n') }),
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/mine\.txt, line 4: .*CN2/);
    expect(fs.existsSync(dir)).toBe(false);
  });
});

test('an export for SWAT-CUP refuses a goal that it would not carry', () => {
  const out = path.join(tempDir(), 'out');
  expect(freshet(['export', demo, '--swatcup', '--objective', 'kge', '--out', out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--objective'),
  });
  expect(fs.existsSync(out)).toBe(false);
});

test('check ends with status 1 only when a run is blocked', () => {
  expect(freshet(['check', demo])).toMatchObject({ status: 0, stdout: expect.stringContaining('Ready to run.') });
  const dir = copyFolder(demo);
  fs.writeFileSync(path.join(dir, 'par_inf.txt'), '1\n20\nr__CN2.mgt 0.2 -0.2\n');
  expect(freshet(['check', dir])).toMatchObject({ status: 1, stdout: expect.stringContaining('par_inf.txt, line 3') });
});

test('time remaining reads naturally from seconds to days', () => {
  expect([42, 600, 3599, 7500, 200_000].map(formatDuration)).toEqual([
    '42 s',
    '10 min',
    '1 h 0 min',
    '2 h 5 min',
    '2 d 7 h',
  ]);
});
