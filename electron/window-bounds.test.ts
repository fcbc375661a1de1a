import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { tempDir } from '../core/testing/fixtures.ts';
import { placeWindow, readBounds } from './window-bounds.ts';

const laptop = { x: 0, y: 0, width: 1366, height: 728 };
const monitor = { x: 1366, y: 0, width: 2560, height: 1400 };
const onMonitor = { x: 1500, y: 100, width: 1800, height: 600, maximized: true };

it('fits the first window to a small screen', () => {
  expect(placeWindow(undefined, [laptop])).toEqual({ ...laptop, maximized: false });
});

it('returns to the second screen while that is there, and else to the first', () => {
  expect(placeWindow(onMonitor, [laptop, monitor])).toEqual(onMonitor);
  expect(placeWindow(onMonitor, [laptop])).toEqual({ x: 0, y: 64, width: 1366, height: 600, maximized: true });
});

it('ignores a damaged file', () => {
  const file = path.join(tempDir(), 'bounds.json');
  fs.writeFileSync(file, '{"x":0,"y":0,"width":-5');
  expect(readBounds(file)).toBeUndefined();
});
