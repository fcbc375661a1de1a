import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { App, LaunchOptions } from './app.ts';
import { launchBrowser } from './browser-app.ts';
import { copyCalibratedDemo } from './cli.ts';
import { launchElectron } from './electron-app.ts';
import { chooseShells } from './shells.ts';

export { expectAccessible } from './accessibility.ts';
export { runCli } from './cli.ts';
export { clickMenu, nativeState } from './electron-app.ts';
export { expect };

export interface WindowOptions {
  shell: 'electron' | 'browser';
}

interface Fixtures {
  /** An empty folder, removed after the test. */
  scratch: string;
  /** This test's own copy of the calibrated demo. */
  demoProject: string;
  /** What went wrong in the pages. The test fails unless this is empty at its end. */
  faults: string[];
  /** Starts Freshet. Launches within one test share their preferences. */
  launch(options?: LaunchOptions): Promise<App>;
  /** Freshet at its start page; `page` is its page. */
  app: App;
}

export const test = base.extend<WindowOptions & Fixtures>({
  shell: ['electron', { option: true }],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  scratch: async ({}, use) => {
    const dir = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'freshet-e2e-')));
    await use(dir);
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  },

  demoProject: [async ({ scratch }, use) => use(copyCalibratedDemo(path.join(scratch, 'Demo'))), { timeout: 300_000 }],

  // biome-ignore lint/correctness/noEmptyPattern: as above.
  faults: async ({}, use) => {
    const faults: string[] = [];
    await use(faults);
    expect([...new Set(faults)], 'console errors and outside requests').toEqual([]);
  },

  launch: async ({ shell, scratch, faults }, use, testInfo) => {
    const executable = chooseShells()[shell];
    if (!executable) {
      const reason = shell === 'electron' ? 'Electron cannot run here.' : 'No Chromium, Chrome or Edge is installed.';
      if (process.env.FRESHET_REQUIRE_WINDOW === '1') throw new Error(reason);
      return testInfo.skip(true, reason);
    }
    const apps: App[] = [];
    await use(async ({ env, ...rest } = {}) => {
      const options = { ...rest, env: { FRESHET_HOME: path.join(scratch, 'home'), ...env } };
      const app = await (shell === 'electron' ? launchElectron : launchBrowser)(executable, options, scratch, faults);
      app.page.setDefaultTimeout(30_000);
      apps.push(app);
      return app;
    });
    for (const app of apps) {
      if (testInfo.status !== testInfo.expectedStatus && !app.page.isClosed()) {
        await app.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => undefined);
      }
      await app.close();
    }
  },

  app: async ({ launch }, use) => use(await launch()),
  page: async ({ app }, use) => use(app.page),
});
