import fs from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import Papa from 'papaparse';
import type { App } from './app.ts';

/** Waits until every answer has come and every plot in sight is drawn. */
export async function settled(page: Page): Promise<void> {
  const busyWithin = (frames: number) =>
    page.evaluate(async (left) => {
      for (; left > 0 && !document.querySelector('[aria-busy=true]'); left--) await new Promise(requestAnimationFrame);
      return left > 0;
    }, frames);
  await expect.poll(() => busyWithin(5), { intervals: [50], timeout: 60_000 }).toBe(false);
}

export async function openView(page: Page, title: string): Promise<void> {
  await page.getByRole('treeitem', { name: title, exact: true }).click();
  await settled(page);
}

export const plot = (page: Page | Locator, name: string): Locator => page.getByRole('img', { name, exact: true });

export const table = (page: Page, name: string): Locator => page.getByRole('table', { name, exact: true });

export const button = (page: Page | Locator, name: string): Locator => page.getByRole('button', { name, exact: true });

interface Drawn {
  data: { name?: string; x: unknown[]; y: (number | null)[]; customdata?: number[] }[];
  layout: { xaxis: { range: unknown[] }; yaxis: { type: string } };
}

/** What plotly has been given to draw. */
export async function drawn(image: Locator): Promise<Drawn> {
  await image.scrollIntoViewIfNeeded();
  await settled(image.page());
  return image.locator('.js-plotly-plot').evaluate((element) => {
    const { data, layout } = element as unknown as Drawn;
    return { data, layout };
  });
}

export async function exportedRows(app: App, title: string): Promise<Record<string, string>[]> {
  const file = await app.savedFile(() => button(app.page, `Export ${title} as CSV`).click());
  return Papa.parse<Record<string, string>>(fs.readFileSync(file, 'utf8'), { header: true, skipEmptyLines: true }).data;
}

export async function exportedImage(app: App, from: Locator, format: 'PNG' | 'SVG'): Promise<Buffer> {
  await from.click();
  return fs.readFileSync(await app.savedFile(() => app.page.getByRole('menuitem', { name: format }).click()));
}
