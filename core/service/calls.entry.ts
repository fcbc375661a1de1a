import { parentPort } from 'node:worker_threads';
import { answer, type Calls } from './call.ts';
import { CALL_GROUPS } from './call-groups.ts';
import type { CallAnswer, CallRequest } from './call-thread.ts';

const calls: Calls = Object.assign({}, ...CALL_GROUPS);

parentPort?.on('message', async ({ id, name, args }: CallRequest) => {
  parentPort?.postMessage({ id, reply: await answer(calls, name, args) } satisfies CallAnswer);
});
