import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { answer } from '../../core/service/call.ts';
import { inputsCalls } from '../../core/service/inputs/calls.ts';
import { projectCalls } from '../../core/service/project/calls.ts';
import { copyFolder, filesUnder, fingerprint, tempDir } from '../../core/testing/fixtures.ts';

// The store talks to the real calls, on real files, without the thread in between.
vi.stubGlobal('freshet', {
  invoke: (name: string, args: unknown) =>
    answer({ ...projectCalls, ...inputsCalls }, name, JSON.parse(JSON.stringify(args))),
});
const { api } = await import('../engine/client.ts');
const { useProjectStore } = await import('./project-store.ts');

const store = useProjectStore.getState;
const read = (file: string) => fs.readFileSync(path.join(dir, file), 'utf8');
const write = (file: string, text: string) => fs.writeFileSync(path.join(dir, file), text);
let demo: string;
let dir: string;

beforeAll(async () => {
  demo = (await api.openDemo({ dir: path.join(tempDir(), 'demo') })).dir;
});

beforeEach(async () => {
  dir = copyFolder(demo);
  await store().load(await api.openProject({ dir }));
});

test('nothing is written until something is edited, nor after it is undone in time', async () => {
  store().editSettings({ seed: 5 });
  store().undo();
  await store().refresh();
  expect(await store().flush()).toBe(true);
  expect(fingerprint(dir)).toEqual(fingerprint(demo));
});

test('an edit made while a save is under way is saved too', async () => {
  store().editSettings({ seed: 5 });
  const saving = store().flush();
  await Promise.resolve();
  store().editSettings({ threshold: 0.4 });
  expect(await saving).toBe(true);
  expect(JSON.parse(read('freshet.json'))).toMatchObject({ seed: 5, threshold: 0.4 });
});

test('keystrokes in one field are one step, and saving keeps the way back and forth', async () => {
  for (const seed of [2, 23, 234]) store().editSettings({ seed }, 'seed');
  await store().flush();
  store().undo();
  await store().flush();
  expect(store().project?.settings.seed).toBe(1);
  store().redo();
  expect(store().project?.settings.seed).toBe(234);
  await store().flush();
});

test('changes to different files, here and outside, are both kept without asking', async () => {
  const outside = read('par_inf.txt').replace('-0.2', '-0.15');
  write('par_inf.txt', outside);
  store().editSettings({ seed: 5 });
  expect(await store().flush()).toBe(true);
  expect(store().project?.parameters[0].min).toBe(-0.15);
  expect([read('par_inf.txt'), JSON.parse(read('freshet.json')).seed]).toEqual([outside, 5]);
});

test('limits changed on both sides are overwritten only when the user says so', async () => {
  write('limits.txt', 'CN2 40 90\n');
  store().edit(() => ({ limitsText: 'CN2 45 95\n' }));
  expect(await store().flush()).toBe(false);
  expect(read('limits.txt')).toBe('CN2 40 90\n');
  expect(filesUnder(store().conflict!.copiesDir!)).toEqual(['in-window-limits.txt', 'on-disk-limits.txt']);

  store().resolveConflict('theirs');
  expect(store().isDirty).toBe(false);
  store().undo();
  await store().flush();
  expect(read('limits.txt')).toBe('CN2 45 95\n');
});

test('edits from an earlier visit meet a file that has changed since as a conflict', async () => {
  const { stored } = store().session!;
  write('par_inf.txt', stored.parInfText.replace('-0.2', '-0.15'));
  const draft = { ...stored, parInfText: stored.parInfText.replace('-0.2', '-0.1') };
  await store().load(await api.openProject({ dir }), { stored, draft });
  expect(store().conflict?.parts).toEqual(['parInfText']);
  expect(await store().flush()).toBe(false);
});
