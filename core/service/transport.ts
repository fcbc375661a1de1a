import type { Problem } from '../base/problem.ts';
import type { EngineEvent } from './project/contract.ts';

export type Reply = { ok: true; value: unknown } | { ok: false; problem: Problem };

/** The engine as Electron's IPC and `freshet serve` carry it. */
export interface Transport {
  /** Validates the name and the arguments, and never rejects. */
  invoke(name: string, args: unknown): Promise<Reply>;
  /** Returns the function that stops listening. */
  onEvent(listener: (event: EngineEvent) => void): () => void;
}
