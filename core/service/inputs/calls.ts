import type { Calls } from '../call.ts';

export const inputsCalls = {} satisfies Calls;
