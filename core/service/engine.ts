import { answer } from './call.ts';
import { CALL_GROUPS } from './call-groups.ts';
import { createCallThread } from './call-thread.ts';
import type { EngineEvent } from './project/contract.ts';
import { createRunCalls } from './project/run-calls.ts';
import { createRunController } from './project/run-controller.ts';
import type { Transport } from './transport.ts';

export interface Engine extends Transport {
  /** Cancels a running iteration, waits for its processes to end, and stops the threads. */
  dispose(): Promise<void>;
}

/** The engine behind a window. The calling thread only passes messages. */
export function createEngine(): Engine {
  const listeners = new Set<(event: EngineEvent) => void>();
  const controller = createRunController((event) => {
    for (const listener of listeners) listener(event);
  });
  const runCalls = createRunCalls(controller);
  const groups = CALL_GROUPS.map((calls) => ({ calls, thread: createCallThread() }));

  const engine: Engine = {
    invoke(name, args) {
      const group = groups.find(({ calls }) => Object.hasOwn(calls, name));
      return group ? group.thread.invoke(name, args) : answer(runCalls, name, args);
    },
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async dispose() {
      await controller.cancel();
      await Promise.all(groups.map(({ thread }) => thread.dispose()));
    },
  };
  void engine.invoke('clearAfterCrashes', {});
  return engine;
}
