import { defineConfig } from '@playwright/test';
import type { WindowOptions } from './e2e/support/fixtures.ts';
import { chooseShells } from './e2e/support/shells.ts';

const { electron, browser } = chooseShells();

export default defineConfig<WindowOptions>({
  testDir: 'e2e',
  outputDir: process.env.FRESHET_TEST_RESULTS ?? 'test-results',
  // A window mostly waits, but one that runs the model takes every core.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    ...(electron || !browser ? [{ name: 'electron', use: { shell: 'electron' as const } }] : []),
    // Beside Electron, a browser walks the main paths only; without it, all but what needs the desktop.
    { name: 'browser', use: { shell: 'browser' }, grep: electron ? /@main/ : /./, grepInvert: /@desktop/ },
  ],
});
