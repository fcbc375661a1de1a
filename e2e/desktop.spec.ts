import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type { ElectronApplication, Page } from '@playwright/test';
import type { DesktopHost } from '../core/service/host.ts';
import { clickMenu, expect, nativeState, test } from './support/fixtures.ts';

declare const freshet: DesktopHost;

const closeWindow = (electron: ElectronApplication) =>
  electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());

const finishedRuns = (page: Page) =>
  page.evaluate(async () => {
    const reply = (await freshet.invoke('runStatus', {})) as { value?: { progress?: { done: number } } };
    return reply.value?.progress?.done ?? 0;
  });

/** The processes whose working folder lies in `dir`, as a model's does in its workspace. */
const processesIn = (dir: string) =>
  fs.readdirSync('/proc').filter((pid) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/cwd`).startsWith(dir);
    } catch {
      return false;
    }
  });

test.describe('the desktop application', { tag: '@desktop' }, () => {
  test('keeps the page away from Node, files and other sites', async ({ app: { page, electron }, faults }) => {
    expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
    expect(await page.evaluate(() => freshet.invoke('constructor', {}))).toMatchObject({ ok: false });
    await expect(page.evaluate(() => freshet.showInFolder(7 as never))).rejects.toThrow('expected string');
    expect(await page.evaluate(async () => (await fetch('/..%2fmain.cjs')).status)).toBe(404);
    await page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' })),
    );
    expect(await page.evaluate('window.ran')).toBeUndefined();
    await expect.poll(() => faults.join()).toMatch(/404.*Content Security Policy/s);
    faults.length = 0;

    // Handing a link to the system is replaced in these tests, so nothing is opened.
    await page.evaluate(() => {
      window.open('https://example.test/manual');
      window.open('mailto:nobody@example.test');
      location.href = 'freshet://other/';
    });
    await expect.poll(async () => (await nativeState(electron!)).opened).toEqual(['https://example.test/manual']);
    expect([electron!.windows().length, await page.evaluate('location.href')]).toEqual([1, 'freshet://app/']);
  });

  test('saves text, bytes and a PDF where the dialog says', async ({ app }) => {
    const { page } = app;
    const text = await app.savedFile(() => page.evaluate(() => freshet.saveFile({ name: 'río.csv', content: 'é,1' })));
    const bytes = await app.savedFile(() =>
      page.evaluate(() => freshet.saveFile({ name: 'a.png', content: Uint8Array.of(0, 255) })),
    );
    const pdf = await app.savedFile(() =>
      page.evaluate(() => freshet.savePdf({ name: 'a.pdf', html: '<h1>Report</h1>' })),
    );
    expect([path.basename(text), fs.readFileSync(text, 'utf8')]).toEqual(['río.csv', 'é,1']);
    expect([...fs.readFileSync(bytes)]).toEqual([0, 255]);
    expect(fs.readFileSync(pdf, 'latin1')).toMatch(/^%PDF-.*\/Font/s);
  });

  test('asks before it loses edits, and comes back at the same size', async ({ launch }) => {
    const first = await launch();
    const size = { width: 1100, height: 700 };
    await first.electron!.evaluate(({ BrowserWindow }, wanted) => {
      BrowserWindow.getAllWindows()[0]!.setBounds(wanted);
      native.buttons.push(0);
    }, size);
    await first.page.evaluate(() => void freshet.onBeforeClose(() => Promise.reject(new Error('The disk is full.'))));
    await closeWindow(first.electron!);
    await expect.poll(async () => (await nativeState(first.electron!)).messages.join()).toContain('not been saved');
    expect(first.page.isClosed()).toBe(false);
    await first.close();

    const { electron } = await launch({ keepSize: true });
    expect(
      await electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getBounds()),
    ).toMatchObject(size);
  });

  test('stays awake during a run, asks before closing, and leaves no process', async ({
    launch,
    demoProject,
    scratch,
  }) => {
    const parInf = path.join(demoProject, 'par_inf.txt');
    fs.writeFileSync(parInf, fs.readFileSync(parInf, 'utf8').replace(/^100 /m, '5000 '));
    const temp = fs.mkdtempSync(path.join(scratch, 'temp-'));
    const { page, electron } = await launch({ project: demoProject, env: { FRESHET_SCRATCH: temp } });
    await expect(page).toHaveTitle(/^Demo/);
    const watched = await electron!.evaluateHandle(({ BrowserWindow, powerSaveBlocker }) => {
      const seen = { bars: [] as number[], blockers: [] as string[] };
      BrowserWindow.getAllWindows()[0]!.setProgressBar = (share) => void seen.bars.push(share);
      powerSaveBlocker.start = (type) => seen.blockers.push(type);
      native.buttons.push(0);
      return seen;
    });
    await clickMenu(electron!, 'calibrate');
    await expect.poll(() => finishedRuns(page), { timeout: 90_000 }).toBeGreaterThan(0);
    const { bars, blockers } = await watched.jsonValue();
    expect(blockers).toEqual(['prevent-app-suspension']);
    expect(bars.some((share) => share > 0 && share < 1)).toBe(true);

    await closeWindow(electron!);
    await expect.poll(async () => (await nativeState(electron!)).messages.join()).toContain('An iteration is running');
    const done = await finishedRuns(page);
    await expect.poll(() => finishedRuns(page)).toBeGreaterThan(done);

    const isLinux = process.platform === 'linux';
    if (isLinux) await expect.poll(() => processesIn(temp)).not.toEqual([]);
    const exited = once(electron!.process(), 'exit');
    await closeWindow(electron!);
    expect((await exited)[0]).toBe(0);
    if (isLinux) expect(processesIn(temp)).toEqual([]);
    expect(fs.readdirSync(demoProject).filter((name) => name.startsWith('.freshet-lock'))).toEqual([]);
  });
});
