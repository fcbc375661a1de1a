import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempDir } from '../../testing/fixtures.ts';
import type { StoredSeries } from '../iteration.ts';
import type { RunResult } from './journal-entry.ts';
import { JournalReader } from './journal-reader.ts';
import { JournalWriter } from './journal-writer.ts';

const SERIES: StoredSeries[] = [3, 2].map((length) => ({
  name: `v${length}`,
  output: { file: 'rch', name: 'FLOW_OUT', number: length },
  axis: { step: 'year', first: 2000, length },
}));
const RUN_BYTES = 20;

const done = (run: number): RunResult => ({
  run,
  values: [run / 3],
  seconds: 1,
  status: 'done',
  series: [Float32Array.of(run, 0.1, -2.1), Float32Array.of(1e-30, run * 7.1)],
});

function folder() {
  const dir = tempDir();
  fs.writeFileSync(path.join(dir, 'iteration.json'), '{}');
  return dir;
}

async function write(dir: string, results: RunResult[]) {
  const writer = new JournalWriter(dir);
  for (const result of results) writer.write(result);
  await writer.close();
}

const fileOf = (dir: string, extension: string) =>
  path.join(dir, 'journal', fs.readdirSync(path.join(dir, 'journal')).find((name) => name.endsWith(extension))!);

function read(dir: string) {
  const reader = new JournalReader(dir, SERIES, 'unsynced');
  reader.poll();
  return [...reader.entries.values()].sort((a, b) => a.run - b.run).map((entry) => reader.readResult(entry));
}

describe('the journal', () => {
  it('joins what several writers record, and shows a follower each run once', async () => {
    const dir = folder();
    const [first, second] = [new JournalWriter(dir), new JournalWriter(dir)];
    const follower = new JournalReader(dir, SERIES, 'all');
    const failed: RunResult = { run: 3, values: [1], seconds: 0, status: 'failed', reason: 'a\n"b"', log: 'über' };
    first.write(done(2));
    second.write(done(1));
    expect(follower.poll()).toHaveLength(2);
    second.write(done(2));
    first.write(failed);
    expect(follower.poll().map(({ run }) => run)).toEqual([3]);
    await Promise.all([first.close(), second.close()]);
    expect(read(dir)).toMatchObject([done(1), done(2), failed]);
  });

  it.each(['.jsonl', '.f32'])(
    'keeps exactly the whole runs of a %s file that is cut at any byte',
    async (extension) => {
      const dir = folder();
      await write(dir, [1, 2, 3].map(done));
      const file = fileOf(dir, extension);
      const bytes = fs.readFileSync(file);
      for (let length = 0; length <= bytes.length; length++) {
        const kept = bytes.subarray(0, length);
        fs.writeFileSync(file, kept);
        const whole = extension === '.f32' ? Math.floor(length / RUN_BYTES) : kept.filter((byte) => byte === 10).length;
        expect(read(dir)).toMatchObject([1, 2, 3].slice(0, whole).map(done));
      }
    },
  );

  it.each(['.jsonl', '.f32'])('never gives an altered run when any byte of the %s file changes', async (extension) => {
    const dir = folder();
    await write(dir, [1, 2].map(done));
    const file = fileOf(dir, extension);
    const bytes = fs.readFileSync(file);
    for (let at = 0; at < bytes.length; at++) {
      fs.writeFileSync(file, Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1));
      const runs = read(dir);
      expect(runs.length).toBeLessThan(2);
      expect(runs).toMatchObject(runs.map((run) => done(run!.run)));
    }
  });

  it('takes a repeated run in place of one whose series has rotted', async () => {
    const dir = folder();
    await write(dir, [1, 2].map(done));
    const file = fileOf(dir, '.f32');
    fs.writeFileSync(file, fs.readFileSync(file).fill(0, 0, 4));
    await write(dir, [done(1)]);
    expect(read(dir)).toMatchObject([done(1), done(2)]);
  });

  it('waits for a series that a shared disk shows later than its line', async () => {
    const dir = folder();
    await write(dir, [done(1)]);
    const file = fileOf(dir, '.f32');
    const follower = new JournalReader(dir, SERIES, 'all');
    fs.renameSync(file, `${file}.late`);
    expect(follower.poll()).toEqual([]);
    fs.renameSync(`${file}.late`, file);
    expect(follower.poll()).toMatchObject([{ run: 1 }]);
  });
});
