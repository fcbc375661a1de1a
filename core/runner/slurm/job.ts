import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { isFile } from '../../base/files.ts';
import { parseStored, readJson, writeJson } from '../../base/json-file.ts';
import type { RunOptions, SlurmOptions } from '../run-events.ts';
import { cancelTasks, hasSlurm, listTasks, TASK_LOG } from './commands.ts';
import { slurmDir, WorkQueue } from './work-queue.ts';

const POLL_MS = 300;
/** Longer than Slurm's usual 30 s between asking a task to end and killing it. */
const CANCEL_WAIT_MS = 45_000;

const optionsSchema = z.object({
  partition: z.string().optional(),
  account: z.string().optional(),
  time: z.string().optional(),
  tasks: z.int().min(1).optional(),
});

const optionsFile = (dir: string): string => path.join(slurmDir(dir), 'options.json');

/** Tasks are found by this name, so none is lost to a crash just after sbatch, and a copy of the project has its own. */
export const jobName = (dir: string): string =>
  `freshet-${createHash('sha1').update(fs.realpathSync(dir)).digest('hex').slice(0, 12)}`;

export async function waitForTasks(name: string, which: 'running' | 'all', longestMs: number): Promise<void> {
  const deadline = Date.now() + longestMs;
  for (let pause = POLL_MS; Date.now() < deadline; pause *= 1.3) {
    if (!(await listTasks(name)).some(({ running }) => running || which === 'all')) return;
    await sleep(pause);
  }
}

export async function cancelJob(name: string): Promise<void> {
  await cancelTasks(name);
  await waitForTasks(name, 'all', CANCEL_WAIT_MS);
}

/** Ends the tasks that an earlier driver left, where there can be any. */
export async function cancelLeftTasks(dir: string): Promise<void> {
  const queue = new WorkQueue(dir);
  if (!queue.isOpen()) return;
  if (await hasSlurm()) await cancelJob(jobName(dir));
  queue.remove();
}

/**
 * An iteration that was on Slurm stays there, with the options it had, unless a number of local jobs is asked for or
 * the project has moved to a computer without Slurm. Undefined means here.
 */
export async function chooseSlurm(dir: string, { slurm, jobs }: RunOptions): Promise<SlurmOptions | undefined> {
  const file = optionsFile(dir);
  const earlier = isFile(file) ? parseStored(optionsSchema, readJson(file), file) : undefined;
  if (!slurm && !(earlier && jobs === undefined && (await hasSlurm()))) {
    await cancelLeftTasks(dir);
    fs.rmSync(file, { force: true });
    return undefined;
  }
  const given = Object.entries(slurm ?? {}).filter(([, value]) => value !== undefined);
  const chosen: SlurmOptions = { tasks: jobs, ...earlier, ...Object.fromEntries(given) };
  writeJson(file, chosen);
  return chosen;
}

/** What the tasks printed, newest last. A task that goes well prints nothing. */
export function taskLogs(dir: string): { file: string; size: number }[] {
  return fs
    .readdirSync(slurmDir(dir))
    .filter((name) => TASK_LOG.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => path.join(slurmDir(dir), name))
    .map((file) => ({ file, size: fs.statSync(file).size }));
}
