import type { Calls } from './call.ts';
import { inputsCalls } from './inputs/calls.ts';
import { projectCalls } from './project/calls.ts';
import { resultsCalls } from './results/calls.ts';

/** Each group has a thread, so a long analysis holds up neither saving nor the forms. */
export const CALL_GROUPS: readonly Calls[] = [projectCalls, inputsCalls, resultsCalls];
