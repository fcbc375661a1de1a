import path from 'node:path';
import { findPath } from '../base/files.ts';
import { safeFileName } from '../base/safe-file-name.ts';
import type { ObservedVariable } from './settings.ts';

const inAnyCase = (dir: string, name: string): string => findPath(dir, name) ?? path.join(dir, name);

export const settingsFile = (dir: string): string => path.join(dir, 'freshet.json');
export const parInfFile = (dir: string): string => inAnyCase(dir, 'par_inf.txt');
export const backupDir = (dir: string): string => inAnyCase(dir, 'Backup');
export const shapesDir = (dir: string): string => inAnyCase(dir, 'Shapes');
export const limitsFile = (dir: string): string => inAnyCase(dir, 'Absolute_SWAT_Values.txt');
/** Limits edited in the window. They outrank Absolute_SWAT_Values.txt, which may be SWAT-CUP's and is never written. */
export const editedLimitsFile = (dir: string): string => path.join(dir, 'limits.txt');
export const observationsDir = (dir: string): string => inAnyCase(dir, 'observations');
export const notesFile = (dir: string): string => path.join(dir, 'iteration-notes.json');

export const observationsName = (variable: Pick<ObservedVariable, 'name' | 'observations'>): string =>
  variable.observations ?? `${safeFileName(variable.name)}.csv`;

export const observationsFile = (dir: string, variable: Pick<ObservedVariable, 'name' | 'observations'>): string =>
  inAnyCase(observationsDir(dir), observationsName(variable));
