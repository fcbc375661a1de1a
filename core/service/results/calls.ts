import type { Calls } from '../call.ts';

export const resultsCalls = {} satisfies Calls;
