import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { expect, expectAccessible, runCli, test } from './support/fixtures.ts';
import { button, exportedImage, exportedRows, openView, plot, table } from './support/result-views.ts';
import { chooseShells, OFFLINE_SWITCHES } from './support/shells.ts';
import { watchPage } from './support/watch-page.ts';

const NAME = '=<b>Q</b><img src=x>&amp;%{x}';
const NOTE = '</script><script>document.title="ran"</script><i>wet</i>';
const STATION = '<i>x</i>';

/** Gives the demo's first variable and first rain station names with markup, and runs it afresh. */
function withMarkup(dir: string): void {
  const file = path.join(dir, 'freshet.json');
  const settings = JSON.parse(fs.readFileSync(file, 'utf8'));
  settings.variables[0].name = NAME;
  fs.writeFileSync(file, JSON.stringify(settings));
  const stations = path.join(dir, 'Shapes', 'raing1.dbf');
  const bytes = fs.readFileSync(stations);
  let offset = bytes.readUInt16LE(8) + 1;
  let field = 32;
  for (; !/^name/i.test(bytes.toString('latin1', field, field + 11)); field += 32) offset += bytes[field + 16]!;
  bytes.write(STATION.padEnd(bytes[field + 16]!), offset, 'latin1');
  fs.writeFileSync(stations, bytes);
  runCli(['run', dir, '--runs', '3']);
}

test('markup stays text in plots, the map, CSV files and the report', async ({ launch, demoProject, faults }) => {
  withMarkup(demoProject);
  const app = await launch({ project: demoProject });
  const { page } = app;

  await openView(page, '95PPU plot');
  await expect(plot(page, `95PPU of ${NAME}`)).toContainText(`${NAME} (m³/s)`);
  const svg = String(await exportedImage(app, button(page, `Export 95PPU of ${NAME}`), 'SVG'));
  const svgText = await page.evaluate(
    (source) => new DOMParser().parseFromString(source, 'image/svg+xml').documentElement.textContent,
    svg,
  );
  expect(svgText).toContain(NAME);

  await openView(page, 'Outlet map');
  await page.getByRole('button', { name: `Rain station ${STATION}` }).focus();
  await expect(page.getByRole('tooltip').filter({ hasText: 'Rain station' })).toHaveText(`Rain station ${STATION}`);
  await expect(page.getByRole('button', { name: `Gauge ${NAME}` })).toBeVisible();

  await openView(page, 'Compare iterations');
  await page.getByLabel('Note on Iter2').fill(NOTE);
  await expect(table(page, 'Iterations')).toContainText(NOTE);

  await openView(page, 'Summary');
  expect((await exportedRows(app, 'Summary statistics'))[0]!.Variable).toBe(`'${NAME}`);
  const file = await app.savedFile(() => button(page, 'HTML report').click());
  await app.close();

  const { browser: executablePath } = chooseShells();
  test.skip(!executablePath, 'No browser is installed to open the report in.');
  const browser = await chromium.launch({ executablePath, args: OFFLINE_SWITCHES });
  try {
    const report = await browser.newPage();
    watchPage(report, faults);
    await report.goto(pathToFileURL(file).href);
    await expect(plot(report, `95PPU of ${NAME}`)).toContainText(`${NAME} (m³/s)`);
    await expect(plot(report, 'Subbasins, reaches and gauges')).toContainText(`${NAME}: NS`);
    await expect(report.getByText(NOTE)).toBeVisible();
    await expect(report).toHaveTitle('Demo: Iter2');
    await expect(report.locator('main').locator('img, b, i, script')).toHaveCount(0);
    await expectAccessible(report);
  } finally {
    await browser.close();
  }
});

test('the report is printed to a PDF of several pages', { tag: '@desktop' }, async ({ launch, demoProject }) => {
  const app = await launch({ project: demoProject });
  await openView(app.page, 'Summary');
  const pdf = fs.readFileSync(await app.savedFile(() => button(app.page, 'PDF report').click()), 'latin1');
  expect(pdf).toMatch(/^%PDF/);
  expect(pdf.match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(4);
});
