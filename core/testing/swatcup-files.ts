import fs from 'node:fs';
import path from 'node:path';
import { copyFolder, dataPath, filesUnder, tempDir } from './fixtures.ts';

/** Where SWAT-CUP 5.1.6.2's Linux programs are, for the tests that run the original. */
export const swatCupDir = process.env.SWATCUP_DIR;

export const EXAMPLES = {
  sufi2: 'sufi2.Sufi2.SwatCup',
  pso: 'pso.PSO.SwatCup',
  glue: 'glue.Glue.SwatCup',
  parasol: 'parasol.ParaSol.SwatCup',
  mcmc: 'mcmc.McMc.SwatCup',
};

export const examplePath = (method: keyof typeof EXAMPLES) => dataPath('swatcup-projects', EXAMPLES[method]);
export const referencePath = (...parts: string[]) => dataPath('reference', 'sufi2-reference', ...parts);
export const copyExample = (method: keyof typeof EXAMPLES) => copyFolder(examplePath(method));

/** A copy without the thousand files of subbasins and HRUs: enough to read, not to run. */
export function lightCopy(source: string, target = path.join(tempDir(), 'project'), rename = (file: string) => file) {
  for (const file of filesUnder(source).filter((name) => !/\d{9}\.|^Echo|\.(pcp|tmp)$/i.test(name))) {
    const copy = path.join(target, rename(file));
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.writeFileSync(copy, fs.readFileSync(path.join(source, file)));
  }
  return target;
}

/** Fails unless the text changes, so that a test cannot pass on an edit that missed. */
export function editFile(dir: string, name: string, pattern: string | RegExp, replacement: string) {
  const file = path.join(dir, name);
  const text = fs.readFileSync(file, 'latin1');
  const edited = text.replace(pattern, replacement);
  if (edited === text) throw new Error(`${pattern} changes nothing in ${name}`);
  fs.writeFileSync(file, edited, 'latin1');
}

export const wordsOf = (dir: string, name: string) =>
  fs
    .readFileSync(path.join(dir, name), 'latin1')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));

/** The lines that hold nothing but numbers. */
export const numberRows = (dir: string, name: string) =>
  wordsOf(dir, name)
    .filter((words) => words[0] !== '')
    .map((words) => words.map(Number))
    .filter((row) => !row.some(Number.isNaN));

export const goalsIn = (dir: string) => numberRows(dir, 'goal.txt').map((row) => row.at(-1)!);

export const newRangesIn = (dir: string) =>
  wordsOf(dir, 'new_pars.txt')
    .filter((words) => words[0].includes('__'))
    .map(([, min, max]) => [Number(min), Number(max)]);

/** The largest difference, relative to the expected value where that is above `floor`. */
export function worstError(actual: number[], expected: number[], floor = 1) {
  if (actual.length !== expected.length || actual.length === 0) return Number.POSITIVE_INFINITY;
  return expected.reduce(
    (worst, value, index) => Math.max(worst, Math.abs(actual[index] - value) / Math.max(floor, Math.abs(value))),
    0,
  );
}

/** The positions where two bands differ by more than 1e-4, beyond what rounding each to six decimals explains. */
export function bandMismatches(actual: number[], expected: number[]) {
  if (actual.length !== expected.length || actual.length === 0) throw new Error('The bands differ in length.');
  return [...expected.keys()].filter(
    (at) => !(Math.abs(actual[at] - expected[at]) <= 1e-4 * Math.abs(expected[at]) + 1e-6),
  );
}
