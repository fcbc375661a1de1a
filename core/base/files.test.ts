import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../testing/fixtures.ts';
import { findPath, isInside, retryWhileHeld, writeFileAtomic } from './files.ts';
import { safeFileName } from './safe-file-name.ts';

const failing = (code: string, times: number) => {
  let calls = 0;
  return () => {
    if (++calls <= times) throw Object.assign(new Error(code), { code });
    return calls;
  };
};

test('a file that a scanner holds is tried again on Windows only', () => {
  expect(retryWhileHeld(failing('EBUSY', 2), 'win32')).toBe(3);
  expect(() => retryWhileHeld(failing('EBUSY', 1), 'linux')).toThrow('EBUSY');
  expect(() => retryWhileHeld(failing('ENOENT', 1), 'win32')).toThrow('ENOENT');
});

test('a write that fails leaves no draft behind', () => {
  const dir = tempDir();
  fs.mkdirSync(path.join(dir, 'taken', 'inner'), { recursive: true });
  expect(() => writeFileAtomic(path.join(dir, 'taken'), 'text')).toThrow();
  expect(fs.readdirSync(dir)).toEqual(['taken']);
});

test('paths are found in any letter case', () => {
  const dir = tempDir();
  writeFileAtomic(path.join(dir, 'Sufi2.In', 'Par_Inf.TXT'), '');
  expect(findPath(dir, 'SUFI2.IN', 'par_inf.txt')).toBe(path.join(dir, 'Sufi2.In', 'Par_Inf.TXT'));
  expect(findPath(dir, 'SUFI2.IN', 'par_inf.txt', 'below')).toBeUndefined();
});

test('a folder holds itself and what is below it, not a namesake', () => {
  const dir = path.join(tempDir(), 'model');
  const targets = [dir, path.join(dir, '..data', 'new'), `${dir}2`, path.dirname(dir)];
  expect(targets.map((target) => isInside(dir, target))).toEqual([true, true, false, false]);
});

test.each([
  ['Río Huancané 3', 'Río Huancané 3'],
  ['../../x', '_._.._x'],
  ['a:b*c?', 'a_b_c_'],
  ['NUL', '_NUL'],
  ['end.', 'end_'],
])('the name "%s" becomes the file "%s"', (name, file) => {
  expect(safeFileName(name)).toBe(file);
});
