import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { listIterationNames, readIteration } from '../project/store/iterations.ts';
import { JournalWriter } from '../project/store/journal-writer.ts';
import { copyFolder, fingerprint, tempDir } from '../testing/fixtures.ts';
import { editSettings } from '../testing/projects.ts';
import { isRunning, listed, resultsOf, sampling, standIn, standInProject } from '../testing/stand-in.ts';
import { openProject } from '../workflow/projects/open-project.ts';
import { resumeIteration, startIteration } from './iteration-runner.ts';
import type { RunEvent } from './run-events.ts';

const WAIT = { timeout: 60_000, interval: 20 };
let scratch: string;

beforeEach(() => {
  scratch = tempDir();
  vi.stubEnv('FRESHET_SCRATCH', scratch);
});

afterEach(() => {
  vi.unstubAllEnvs();
  expect(fs.readdirSync(scratch)).toEqual([]);
});

/** Does something when that many runs have ended. */
function afterRuns(count: number, action: () => void) {
  let seen = 0;
  return (event: RunEvent) => event.type === 'run' && ++seen === count && action();
}

async function cancelledAfterTwo(swat: string) {
  const project = await standInProject();
  const abort = new AbortController();
  const options = { swat, jobs: 1, signal: abort.signal, onEvent: afterRuns(2, () => abort.abort()) };
  return { project, ...(await startIteration(project, sampling(project, 4), options)) };
}

describe('an iteration', () => {
  it('stores the series that each parameter set gave, whatever the number of jobs', async () => {
    const project = await standInProject();
    const { swat } = standIn();
    const events: RunEvent[] = [];
    const one = await startIteration(project, sampling(project, 7), {
      swat,
      jobs: 1,
      onEvent: (it) => events.push(it),
    });
    const five = await startIteration(project, sampling(project, 7, 'Five'), { swat, jobs: 5 });

    expect(resultsOf(five.iteration)).toEqual(resultsOf(one.iteration));
    const { values } = one.iteration.readEnsemble('flow');
    const reach = project.settings.variables[0].output.number;
    for (const [row, run] of one.iteration.runs.entries()) {
      const [a, b] = run.values;
      expect(values[row * 365 + 9]).toBeCloseTo(30 + reach + a * Math.sin(10 / 9) + b * Math.cos(10 / 4), 1);
    }
    expect(one.iteration.manifest.executable).toMatchObject({ revision: '1', demoModel: false });
    expect(fs.readFileSync(path.join(one.iteration.dir, 'edit-log.txt'), 'utf8')).toContain('SFTMP');
    const goals = events.flatMap((event) => (event.type === 'run' ? [event.goal!] : []));
    expect(events.at(-1)).toMatchObject({ progress: { done: 7, failed: 0, best: { goal: Math.max(...goals) } } });
  });

  it('fails a run for a bad exit, stale output, missing rows, NaN or asterisks, and keeps its log', async () => {
    const project = await standInProject();
    const { swat } = standIn({ faults: { 1: 'crash', 2: 'no-output', 3: 'short', 4: 'nan', [-1]: 'asterisks' } });
    const { iteration } = await startIteration(project, listed(project, [0, 0.5, 2, 1, 3, 4, -1, -2]), {
      swat,
      jobs: 1,
    });

    expect(iteration.runs.map((run) => (run.status === 'failed' ? run.reason : 'done'))).toEqual([
      'done',
      'done',
      expect.stringMatching(/^output\.rch: .*not written/),
      expect.stringContaining('exit status 64'),
      expect.stringContaining('end before'),
      expect.stringContaining('NaN'),
      expect.stringMatching(/\*\*\*|asterisk/),
      'done',
    ]);
    expect(iteration.readLog(4)).toContain('input conversion error');
    expect(iteration.readEnsemble('flow').runs).toEqual([1, 2, 8]);
  });

  it("leaves the user's model as it was, even when the executable writes to its inputs", async () => {
    const project = await standInProject();
    const before = fingerprint(project.modelDir);
    await startIteration(project, sampling(project, 2), { swat: standIn({ always: 'scribble' }).swat });
    expect(fingerprint(project.modelDir)).toEqual(before);
  });

  it('ends a hung run, with the processes that it started, at the time limit', async () => {
    vi.stubEnv('FRESHET_TIME_LIMIT', '4');
    const project = await standInProject();
    const { swat, calls } = standIn({ faults: { 1: 'hang' } });
    const { iteration } = await startIteration(project, listed(project, [0, 1, 2]), { swat, jobs: 2 });

    expect(iteration.runs.map(({ status }) => status)).toEqual(['done', 'failed', 'done']);
    expect(iteration.runs[1]).toMatchObject({ reason: expect.stringContaining('time limit') });
    const hung = calls().find(({ child }) => child)!;
    await expect.poll(() => [hung.pid, hung.child!].filter(isRunning), WAIT).toEqual([]);
  });

  it.skipIf(process.platform === 'win32')('repeats a run that something else killed', async () => {
    const project = await standInProject();
    const { swat, calls } = standIn({ faults: { 1: 'killed-once' } });
    const { iteration } = await startIteration(project, listed(project, [0, 1]), { swat });
    expect(iteration.runs.map(({ status }) => status)).toEqual(['done', 'done']);
    expect(calls()).toHaveLength(3);
  });

  it('warns when different parameters give the same output, and when values are clamped', async () => {
    const project = await standInProject();
    const parameters = [{ identifier: 'r__CN2.mgt', min: 0.8, max: 0.9 }];
    const events: RunEvent[] = [];
    const options = { swat: standIn().swat, onEvent: (event: RunEvent) => events.push(event) };
    const { iteration } = await startIteration(project, { ...sampling(project, 5), parameters }, options);

    const messages = iteration.problems.map(({ message }) => message).join('\n');
    expect(messages).toMatch(/r__CN2\.mgt: \d+ values were clamped .* in 5 of 5 runs/);
    expect(messages).toContain('the same output for flow');
    expect(JSON.stringify(events.filter(({ type }) => type === 'problem'))).toContain('the same output');
  });

  it('starts no run while paused', async () => {
    const project = await standInProject();
    const { swat, calls } = standIn();
    let [paused, reports, callsWhilePaused] = [false, 0, -1];
    const onEvent = (event: RunEvent) => {
      if (event.type === 'run' && event.run === 1) paused = true;
      if (event.type !== 'progress' || event.progress.phase !== 'paused' || ++reports < 3) return;
      [callsWhilePaused, paused] = [calls().length, false];
    };
    await startIteration(project, sampling(project, 3), { swat, jobs: 1, isPaused: () => paused, onEvent });
    expect([callsWhilePaused, calls().length]).toEqual([1, 3]);
  });

  it('leaves nothing when it is refused', async () => {
    const project = await standInProject();
    const parameters = [{ identifier: 'v__NO_SUCH.gw', min: 0, max: 1 }];
    const { swat } = standIn();
    await expect(startIteration(project, { ...sampling(project, 2), parameters }, { swat })).rejects.toThrow('NO_SUCH');
    await expect(startIteration(project, sampling(project, 2, '../out'), { swat })).rejects.toThrow(
      'cannot be the name',
    );
    expect(fs.readdirSync(project.dir).sort()).toEqual(['Backup', 'freshet.json', 'observations', 'par_inf.txt']);
  });
});

describe('cancelling and resuming', () => {
  it('ends the runs in flight and records none of them', async () => {
    const project = await standInProject();
    const { swat, calls } = standIn({ always: 'hang' });
    const abort = new AbortController();
    const running = startIteration(project, sampling(project, 4), { swat, jobs: 2, signal: abort.signal });
    await expect.poll(() => calls().length, WAIT).toBe(2);
    abort.abort();

    expect(await running).toMatchObject({ status: 'cancelled', iteration: { finished: false, runs: [] } });
    await expect
      .poll(
        () =>
          calls()
            .flatMap(({ pid, child }) => [pid, child!])
            .filter(isRunning),
        WAIT,
      )
      .toEqual([]);
  });

  it('makes only the missing runs, from what was frozen, wherever the folder has moved', async () => {
    const { swat, calls } = standIn();
    const { project, iteration } = await cancelledAfterTwo(swat);
    expect(iteration.runs).toHaveLength(2);
    const moved = copyFolder(project.dir);
    editSettings(moved, (settings) => Object.assign(settings, { objective: 'kge', calibration: undefined }));
    fs.writeFileSync(path.join(moved, 'par_inf.txt'), '1 :\n9 :\n\nv__SFTMP.bsn 0 1\n');

    const resumed = await resumeIteration(openProject(moved), 'Iter1', { swat });
    expect(calls()).toHaveLength(4);
    const whole = await startIteration(project, sampling(project, 4, 'Whole'), { swat });
    expect(resultsOf(resumed.iteration)).toEqual(resultsOf(whole.iteration));
  });

  it('refuses a changed model, a changed executable and a newer format, and changes nothing', async () => {
    const { swat } = standIn();
    const { project, iteration } = await cancelledAfterTwo(swat);
    const changes = [
      [path.join(project.modelDir, 'basins.wwq'), (text: string) => `${text} `, 'model has changed'],
      [swat, (text: string) => `${text} `, 'not the executable'],
      [path.join(iteration.dir, 'iteration.json'), (text: string) => text.replace(': 1,', ': 2,'), 'newer Freshet'],
    ] as const;
    for (const [file, change, message] of changes) {
      const text = fs.readFileSync(file, 'latin1');
      fs.writeFileSync(file, change(text), 'latin1');
      const before = fingerprint(project.dir);
      await expect(resumeIteration(project, 'Iter1', { swat })).rejects.toThrow(message);
      expect(fingerprint(project.dir)).toEqual(before);
      fs.writeFileSync(file, text, 'latin1');
    }
    expect((await resumeIteration(project, 'Iter1', { swat })).status).toBe('finished');
  });
});

describe('a stop', () => {
  const statuses = (dir: string) => readIteration(dir, 'Iter1').runs.map(({ status }) => status);

  it("shows SWAT's error when the first runs all fail, and resuming tries them again", async () => {
    const project = await standInProject();
    const { swat, calls, behave } = standIn({ always: 'crash' });
    await expect(startIteration(project, sampling(project, 14), { swat, jobs: 1 })).rejects.toThrow(
      /first 8 runs all failed.*input conversion error/s,
    );
    expect(calls()).toHaveLength(8);
    behave({});
    await resumeIteration(project, 'Iter1', { swat });
    expect(statuses(project.dir)).toEqual(Array(14).fill('done'));
  });

  it('does not keep an iteration from resuming when a run after the first eight is done', async () => {
    const project = await standInProject();
    const { swat } = standIn({ faults: { 1: 'crash' } });
    const request = listed(project, [...Array(8).fill(1), 2, 3]);
    await expect(startIteration(project, request, { swat, jobs: 1 })).rejects.toThrow('first 8 runs');
    // As with several jobs, when run 9 ends before run 8 has failed.
    const { dir, manifest } = readIteration(project.dir, 'Iter1');
    const writer = new JournalWriter(dir);
    const series = manifest.series.map(({ axis }) => new Float32Array(axis.length));
    writer.write({ run: 9, values: [2, 1], seconds: 1, status: 'done', series });
    await writer.close();
    await resumeIteration(project, 'Iter1', { swat });
    expect(statuses(project.dir).slice(7)).toEqual(['failed', 'done', 'done']);
  });

  it.each([
    ['disk-full', 'disk is full'],
    ['lose-input', 'removed files'],
  ])('is not a failed run when SWAT meets %s', async (fault, message) => {
    const project = await standInProject();
    const { swat, behave } = standIn({ faults: { 2: fault } });
    await expect(startIteration(project, listed(project, [1, 2, 3]), { swat, jobs: 1 })).rejects.toThrow(message);
    expect(statuses(project.dir)).toEqual(['done']);
    behave({});
    await resumeIteration(project, 'Iter1', { swat });
    expect(statuses(project.dir)).toEqual(['done', 'done', 'done']);
  });

  it.skipIf(process.platform === 'win32').each([
    ['executable', 'executable is no longer there'],
    ['project', 'no longer there'],
  ])('is ready to resume when the %s vanishes', async (what, message) => {
    const project = await standInProject();
    const { swat } = standIn();
    const target = what === 'project' ? project.dir : swat;
    const onEvent = afterRuns(2, () => fs.renameSync(target, `${target}.away`));
    await expect(startIteration(project, sampling(project, 4), { swat, jobs: 1, onEvent })).rejects.toThrow(message);
    expect(fs.existsSync(target)).toBe(false);

    fs.renameSync(`${target}.away`, target);
    expect(statuses(project.dir)).toEqual(['done', 'done']);
    expect((await resumeIteration(project, 'Iter1', { swat })).iteration.runs).toHaveLength(4);
  });

  it.each([
    ['ENOSPC', 'disk is full'],
    ['EROFS', 'read-only'],
  ])('is ready to resume when the journal meets %s halfway through a write', async (code, message) => {
    const project = await standInProject();
    const { swat } = standIn();
    const write = fs.writeSync;
    const onEvent = afterRuns(2, () => {
      vi.spyOn(fs, 'writeSync')
        .mockImplementationOnce((descriptor, bytes, _offset, _length, position) =>
          write(descriptor, bytes, 0, 99, position),
        )
        .mockImplementationOnce(() => {
          throw Object.assign(new Error(code), { code });
        });
    });
    await expect(startIteration(project, sampling(project, 4), { swat, jobs: 1, onEvent })).rejects.toThrow(message);
    vi.restoreAllMocks();

    expect(listIterationNames(project.dir)).toEqual(['Iter1']);
    expect(statuses(project.dir)).toEqual(['done', 'done']);
    const resumed = await resumeIteration(project, 'Iter1', { swat });
    const whole = await startIteration(project, sampling(project, 4, 'Whole'), { swat });
    expect(resultsOf(resumed.iteration)).toEqual(resultsOf(whole.iteration));
  });
});
