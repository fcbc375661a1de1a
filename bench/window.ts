/**
 * How long each view of results takes to open, and how soon the window answers while every core runs SWAT.
 * It needs SWAT in SWAT_EXE or on the PATH, and a display for Electron:
 *   npm run build && npm run bench -- window [ROUNDS]
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { updatePreferences } from '../core/project/preferences.ts';
import { findExecutable } from '../core/runner/executable.ts';
import { launchBrowser } from '../e2e/support/browser-app.ts';
import { launchElectron } from '../e2e/support/electron-app.ts';
import { chooseShells } from '../e2e/support/shells.ts';
import { writeLargeProject } from './window/large-project.ts';

const VIEWS = [
  'Dotty plots',
  'Fit of the best run',
  'Summary',
  'Goals',
  'Best parameters',
  'Best simulation',
  'New ranges',
  'Method results',
  'Global sensitivity',
  'Outlet map',
  'Compare iterations',
  '95PPU plot',
];
const ROUNDS = Number(process.argv[2] ?? 3);
const LOADED_SECONDS = 20;

interface Timing {
  wall: number;
  processor: number;
}

// What runs in the page is text, as tsx adds helpers to functions that the page lacks.

/** Resolves to the milliseconds from `action` until nothing has been busy for three frames, those not counted. */
const untilSettled = (action: string): string => `new Promise((resolve) => {
  const start = performance.now();
  ${action};
  let calm = 0, since = 0;
  const look = () => {
    calm = document.querySelector('[aria-busy=true]') ? 0 : calm + 1;
    if (calm === 2) since = performance.now();
    if (calm === 5) resolve(since - start);
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
})`;

/** From a key going down to the frame after it, as the browser's own clock has it. */
const RECORD_ANSWERS = `window.answers = [];
addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => answers.push(performance.now() - timeStamp)), true)`;

const open = (page: Page, view: string): Promise<number> =>
  page.evaluate(untilSettled(`document.querySelector('[role=treeitem][aria-label="${view}"]').click()`));

const choose = (page: Page, value: string): Promise<number> =>
  page.evaluate(
    untilSettled(`const select = document.querySelector('option[value="${value}"]').closest('select');
      select.value = '${value}';
      select.dispatchEvent(new Event('change', { bubbles: true }))`),
  );

const quantile = (values: number[], share: number): number =>
  Math.round([...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1]!);

/** Wall-clock time, and the processor time of the window's own thread, which other programs do not disturb. */
async function stopwatchOf(page: Page): Promise<(action: () => Promise<number>) => Promise<Timing>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async (): Promise<number> =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  return async (action) => {
    const before = await spent();
    return { wall: Math.round(await action()), processor: Math.round((await spent()) - before) };
  };
}

async function timeViews(page: Page): Promise<void> {
  const time = await stopwatchOf(page);
  const timings = new Map(VIEWS.map((view) => [view, [] as Timing[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const view of VIEWS) timings.get(view)!.push(await time(() => open(page, view)));
  }
  const rows = [...timings].map(([view, all]) => {
    const median = (key: keyof Timing): number =>
      quantile(
        all.map((timing) => timing[key]),
        0.5,
      );
    return [view, { first: all[0]!.wall, median: median('wall'), processor: median('processor') }];
  });
  console.log('\nOpening a view, until all in sight is drawn (ms; target 1,000)');
  console.table(Object.fromEntries(rows));

  const changes: Record<string, Timing> = {};
  for (const [name, value] of Object.entries({
    'First change: KGE': 'kge',
    'Then PBIAS': 'pbias',
    'Then the band rule': 'swatcup',
  })) {
    changes[name] = await time(() => choose(page, value));
  }
  console.log('\nPost-processing, until the 95PPU plot is redrawn (ms)');
  console.table(changes);
}

async function answersWhile(page: Page, step?: (press: number) => Promise<unknown>): Promise<Record<string, number>> {
  await page.evaluate('answers.length = 0');
  const end = Date.now() + LOADED_SECONDS * 1000;
  for (let press = 0; Date.now() < end; press++) {
    await step?.(press);
    await page.keyboard.press('Shift');
    await page.waitForTimeout(70);
  }
  const answers = await page.evaluate<number[]>('answers');
  return {
    keys: answers.length,
    median: quantile(answers, 0.5),
    '95 %': quantile(answers, 0.95),
    worst: quantile(answers, 1),
  };
}

async function timeUnderLoad(page: Page): Promise<void> {
  await page.evaluate(RECORD_ANSWERS);
  await page.getByRole('button', { name: 'Calibrate', exact: true }).click();
  await page.getByRole('img', { name: 'Best so far' }).waitFor({ timeout: 120_000 });
  const watching = await answersWhile(page);
  const browsing = await answersWhile(page, async (press) => {
    const view = VIEWS[(press / 12) % VIEWS.length];
    if (view) await page.getByRole('treeitem', { name: view, exact: true }).dispatchEvent('click');
  });
  await page.getByRole('button', { name: 'Stop', exact: true }).first().click();
  console.log(`\nFrom a key to the next frame, while SWAT runs on ${os.availableParallelism()} cores (ms; target 100)`);
  console.table({ 'Watching the live plots': watching, 'Opening one view after another': browsing });
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'freshet-bench-'));
try {
  const swat = findExecutable({}).path;
  process.env.FRESHET_HOME = path.join(scratch, 'home');
  updatePreferences(() => ({ swat }));
  const project = path.join(scratch, 'Large');
  await writeLargeProject(project);
  const { electron, browser } = chooseShells();
  if (!electron && !browser) throw new Error('Neither Electron nor a Chromium browser can run here.');
  const faults: string[] = [];
  const app = await (electron ? launchElectron : launchBrowser)((electron ?? browser)!, { project }, scratch, faults);
  try {
    await app.page.locator('[role=img][aria-busy=false]').first().waitFor({ timeout: 120_000 });
    const sinceLoad = Math.round(await app.page.evaluate<number>('performance.now()'));
    console.log(
      `${electron ? 'Electron' : 'Browser'}: the first 95PPU plot stood ${sinceLoad} ms after the page began to load.`,
    );
    await timeViews(app.page);
    await timeUnderLoad(app.page);
  } finally {
    await app.close();
  }
  if (faults.length > 0) throw new Error(faults.join('\n'));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
