import type { Command } from 'commander';
import { registerEdit } from './edit.ts';
import { registerExtract } from './extract.ts';
import { registerObservations } from './observations.ts';
import { registerServe } from './serve.ts';

/** In the order of the help text. */
export const COMMANDS: ((program: Command) => void)[] = [
  registerEdit,
  registerExtract,
  registerObservations,
  registerServe,
];
