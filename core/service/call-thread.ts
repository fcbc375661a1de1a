import { Worker } from 'node:worker_threads';
import { bundlePath } from '../base/bundles.ts';
import { toProblem } from '../base/problem.ts';
import type { Reply } from './transport.ts';

export interface CallRequest {
  id: number;
  name: string;
  args: unknown;
}

export interface CallAnswer {
  id: number;
  reply: Reply;
}

export interface CallThread {
  invoke(name: string, args: unknown): Promise<Reply>;
  /** Waits for the calls under way, as one may be saving. */
  dispose(): Promise<void>;
}

/** A worker thread that answers calls. If it dies, its open calls fail and the next one starts a new thread. */
export function createCallThread(): CallThread {
  const waiting = new Map<number, (reply: Reply) => void>();
  const underWay = new Set<Promise<Reply>>();
  let nextId = 0;
  let worker: Worker | undefined = start();

  function start(): Worker {
    const started = new Worker(bundlePath('calls'));
    let fault: unknown = 'a worker thread ended';
    started.on('message', ({ id, reply }: CallAnswer) => {
      waiting.get(id)?.(reply);
      waiting.delete(id);
    });
    started.on('error', (error) => {
      fault = error;
    });
    started.once('exit', () => {
      worker = undefined;
      for (const resolve of waiting.values()) resolve({ ok: false, problem: toProblem(fault) });
      waiting.clear();
    });
    return started;
  }

  return {
    invoke(name, args) {
      const reply = new Promise<Reply>((resolve) => {
        const id = nextId++;
        worker ??= start();
        worker.postMessage({ id, name, args } satisfies CallRequest);
        waiting.set(id, resolve);
      }).catch((error: unknown): Reply => ({ ok: false, problem: toProblem(error) }));
      underWay.add(reply);
      return reply.finally(() => underWay.delete(reply));
    },
    async dispose() {
      await Promise.all(underWay);
      await worker?.terminate();
    },
  };
}
