import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { tempDir } from '../core/testing/fixtures.ts';
import { folderArgument } from './launch-argument.ts';

const cwd = tempDir();

it('takes neither a switch nor the app itself for a project', () => {
  expect(folderArgument(['freshet', '--no-sandbox'], cwd, false)).toBeUndefined();
  expect(folderArgument(['electron', '-r', 'hook.js', 'main.cjs'], cwd, true)).toBeUndefined();
  expect(folderArgument(['electron', 'main.cjs', 'Río alto'], cwd, true)).toBe(path.join(cwd, 'Río alto'));
});

it('opens the folder of a file', () => {
  fs.writeFileSync(path.join(cwd, 'freshet.json'), '{}');
  expect(folderArgument(['freshet', 'freshet.json'], cwd, false)).toBe(cwd);
});
