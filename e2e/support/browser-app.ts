import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { type App, type LaunchOptions, VIEWPORT } from './app.ts';
import { startServe } from './cli.ts';
import { OFFLINE_SWITCHES } from './shells.ts';
import { watchPage } from './watch-page.ts';

export async function launchBrowser(
  executablePath: string,
  { project, env }: LaunchOptions,
  scratch: string,
  faults: string[],
): Promise<App> {
  const server = await startServe(project ? [project] : [], { ...process.env, ...env });
  const browser = await chromium.launch({ executablePath, args: OFFLINE_SWITCHES }).catch(async (error) => {
    await server.stop();
    throw error;
  });
  const page = await browser.newPage({ viewport: VIEWPORT });
  watchPage(page, faults);
  await page.goto(server.link);
  return {
    page,
    async choosePath(target, action) {
      await action();
      const chooser = page.getByRole('dialog').last();
      await chooser.getByRole('textbox', { name: 'Path' }).fill(target);
      await chooser.getByRole('button', { name: 'Choose' }).click();
    },
    async savedFile(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const file = path.join(fs.mkdtempSync(path.join(scratch, 'saved-')), download.suggestedFilename());
      await download.saveAs(file);
      return file;
    },
    async close() {
      await browser.close();
      await server.stop();
    },
  };
}
