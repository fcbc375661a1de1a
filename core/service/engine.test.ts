import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tempDir } from '../testing/fixtures.ts';
import { CALL_GROUPS } from './call-groups.ts';
import { createEngine } from './engine.ts';

let engine;
beforeAll(() => {
  engine = createEngine();
});
afterAll(() => engine.dispose());

async function call(name, args = {}) {
  const reply = await engine.invoke(name, args);
  expect(reply.problem).toBeUndefined();
  return reply.value;
}

const nextEvent = (type) =>
  new Promise((resolve) => {
    const stop = engine.onEvent((event) => event.type === type && stop() && resolve(event));
  });

test('no two groups have a call of one name', () => {
  const names = CALL_GROUPS.flatMap(Object.keys);
  expect(new Set(names).size).toBe(names.length);
});

test('unknown calls and wrong arguments come back as problems', async () => {
  expect(await engine.invoke('constructor', {})).toMatchObject({
    ok: false,
    problem: { message: expect.stringMatching(/not a request/) },
  });
  expect(await engine.invoke('openProject', { dir: 5 })).toMatchObject({
    ok: false,
    problem: { message: expect.stringMatching(/dir/) },
  });
});

test('a save never overwrites a change made outside', async () => {
  const { dir, revision, parInfText } = await call('openDemo', { dir: path.join(tempDir(), 'demo') });
  const outside = `${parInfText}\nadded in an editor\n`;
  fs.writeFileSync(path.join(dir, 'par_inf.txt'), outside);
  const refused = await call('saveProject', { dir, revision, parInfText: 'mine' });
  expect(refused).toMatchObject({ status: 'conflict', project: { parInfText: outside } });
  const saved = await call('saveProject', { dir, revision: refused.project.revision, parInfText: 'mine' });
  expect(saved).toMatchObject({ status: 'saved', project: { parInfText: 'mine' } });
});

test('a run is cancelled and resumed, while the project stays writable', async () => {
  const { dir, revision, settings } = await call('openDemo', { dir: path.join(tempDir(), 'demo') });
  const firstRun = nextEvent('run');
  await call('startRun', { dir, task: { kind: 'calibrate', runs: 24 }, jobs: 1 });
  await firstRun;
  await call('pauseRun', { paused: true });
  expect((await engine.invoke('startRun', { dir, task: { kind: 'trial' } })).problem.message).toMatch(
    /running already/,
  );
  expect(await call('saveProject', { dir, revision, settings: { ...settings, objective: 'kge' } })).toMatchObject({
    status: 'saved',
  });

  const cancelled = nextEvent('ended');
  await call('cancelRun');
  expect(await cancelled).toMatchObject({ status: 'cancelled', iteration: 'Iter1' });
  expect(await call('runStatus')).toBeNull();

  const finished = nextEvent('ended');
  await call('startRun', { dir, task: { kind: 'resume' } });
  expect(await finished).toMatchObject({ status: 'finished' });
  expect((await call('openProject', { dir })).iterations).toMatchObject([{ name: 'Iter1', finished: true, done: 24 }]);
});
