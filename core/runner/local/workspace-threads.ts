import { Worker } from 'node:worker_threads';
import { bundlePath } from '../../base/bundles.ts';
import { type Problem, UserError } from '../../base/problem.ts';
import type { WorkspaceData, Workspaces } from './workspaces.ts';

export type WorkspaceCall = 'stock' | 'prepare' | 'read' | 'assertSound';
export interface WorkspaceRequest {
  call: WorkspaceCall;
  args: unknown[];
}
export type WorkspaceReply = { value: unknown } | { problem: Problem };

const CLOSED = 'The workspace threads have been closed';

interface Job extends WorkspaceRequest {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Edits and reads on worker threads, so that the thread that starts SWAT is never busy. */
export class WorkspaceThreads {
  private readonly jobOf = new Map<Worker, Job | undefined>();
  private readonly queue: Job[] = [];
  private closed = false;

  constructor(
    private readonly data: WorkspaceData,
    private readonly most: number,
  ) {}

  call<Call extends WorkspaceCall>(
    call: Call,
    ...args: Parameters<Workspaces[Call]>
  ): Promise<ReturnType<Workspaces[Call]>> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Error(CLOSED);
      // A core waits for each read, while a workspace is prepared ahead of need.
      this.queue[call === 'read' ? 'unshift' : 'push']({ call, args, resolve, reject });
      this.dispatch();
    });
  }

  /** Rejects the calls that are open, and any later one. */
  async close(): Promise<void> {
    this.closed = true;
    for (const job of [...this.jobOf.values(), ...this.queue.splice(0)]) job?.reject(new Error(CLOSED));
    await Promise.all([...this.jobOf.keys()].map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = [...this.jobOf].find(([, job]) => !job)?.[0];
      const worker = idle ?? (this.jobOf.size < this.most ? this.start() : undefined);
      if (!worker) return;
      const job = this.queue.shift()!;
      this.jobOf.set(worker, job);
      worker.postMessage({ call: job.call, args: job.args } satisfies WorkspaceRequest);
    }
  }

  private start(): Worker {
    const worker = new Worker(bundlePath('workspaces'), { workerData: this.data });
    worker.on('message', (reply: WorkspaceReply) => {
      const job = this.jobOf.get(worker);
      this.jobOf.set(worker, undefined);
      if ('value' in reply) job?.resolve(reply.value);
      else job?.reject(new UserError(reply.problem.message, reply.problem));
      this.dispatch();
    });
    worker.on('error', (error) => {
      const job = this.jobOf.get(worker);
      this.jobOf.delete(worker);
      for (const lost of [job, ...this.queue.splice(0)]) lost?.reject(error);
    });
    return worker;
  }
}
