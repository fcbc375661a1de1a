import fs from 'node:fs';
import path from 'node:path';
import { errorCode } from '../../base/problem.ts';
import type { WorkItem } from '../executor.ts';

export const slurmDir = (iterationDir: string): string => path.join(iterationDir, 'slurm');

export interface Claim {
  run: number;
  task: string;
  since: number;
}

/**
 * Runs that wait, as one file each on the shared disk. A task takes one by renaming it, which only one can do.
 * Fast tasks so take more runs, and a task that dies loses only the run in its hands.
 */
export class WorkQueue {
  private readonly dir: string;
  private readonly waitingDir: string;
  private readonly takenDir: string;
  private seen: number[] = [];

  constructor(iterationDir: string) {
    this.dir = path.join(slurmDir(iterationDir), 'queue');
    this.waitingDir = path.join(this.dir, 'waiting');
    this.takenDir = path.join(this.dir, 'taken');
  }

  open(): void {
    for (const dir of [this.takenDir, this.waitingDir]) fs.mkdirSync(dir, { recursive: true });
  }

  isOpen(): boolean {
    return fs.existsSync(this.waitingDir);
  }

  /** Tasks end when they find the queue gone. */
  remove(): void {
    fs.rmSync(this.dir, { recursive: true, force: true, maxRetries: 5 });
  }

  offer(item: WorkItem): void {
    const draft = path.join(this.dir, 'draft');
    fs.writeFileSync(draft, JSON.stringify(item));
    fs.renameSync(draft, path.join(this.waitingDir, String(item.run)));
  }

  withdraw(run: number): void {
    fs.rmSync(path.join(this.waitingDir, String(run)), { force: true });
  }

  /** In ascending order. */
  waiting(): number[] {
    const runs = fs.readdirSync(this.waitingDir).map(Number);
    return runs.filter(Number.isInteger).sort((a, b) => a - b);
  }

  claims(): Claim[] {
    return fs.readdirSync(this.takenDir).flatMap((name) => {
      const [, run, task] = /^(\d+)\.(.+)$/.exec(name) ?? [];
      return task ? [{ run: Number(run), task, since: fs.statSync(path.join(this.takenDir, name)).ctimeMs }] : [];
    });
  }

  release({ run, task }: Claim): void {
    fs.rmSync(path.join(this.takenDir, `${run}.${task}`), { force: true });
  }

  /** The lowest run that no other task gets first; undefined when none waits or the queue has gone. */
  take(task: string): WorkItem | undefined {
    try {
      const known = this.takeFromSeen(task);
      if (known) return known;
      this.seen = this.waiting();
      return this.takeFromSeen(task);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return undefined;
      throw error;
    }
  }

  private takeFromSeen(task: string): WorkItem | undefined {
    for (let run = this.seen.shift(); run !== undefined; run = this.seen.shift()) {
      const claim = path.join(this.takenDir, `${run}.${task}`);
      try {
        fs.renameSync(path.join(this.waitingDir, String(run)), claim);
      } catch (error) {
        if (errorCode(error) !== 'ENOENT') throw error;
      }
      // Not the rename's own answer: over NFS one that was sent twice succeeds and reports that it failed.
      if (fs.existsSync(claim)) return JSON.parse(fs.readFileSync(claim, 'utf8')) as WorkItem;
    }
    return undefined;
  }
}
