import fs from 'node:fs';
import path from 'node:path';
import { copyFolder, dataPath, fingerprint, hasTestData } from '../core/testing/fixtures.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';
import { button, expect95ppu, field, show } from './support/workbench.ts';

test('a SWAT-CUP project opens as it is, and is written only when edited', async ({ app, page, scratch }) => {
  test.skip(!hasTestData, 'It needs the test data.');
  const project = copyFolder(dataPath('swatcup-projects', 'sufi2.Sufi2.SwatCup'), path.join(scratch, 'cup'));
  const before = fingerprint(project);
  await app.choosePath(project, () => button(page, 'Open a project').click());
  await expect95ppu(page);
  for (const title of ['Observations', 'Objective function', 'Periods', 'Limits', 'Run', 'Parameters']) {
    await expect((await show(page, title)).getByRole('heading').first()).toBeVisible();
  }
  const view = page.getByRole('tabpanel');
  await expect(view).toContainText(/CN2 [\d.]+ becomes/);
  await expectAccessible(page);
  expect(fingerprint(project)).toEqual(before);

  const parInf = Object.keys(before).find((file) => /^SUFI2\.IN.par_inf\.txt$/i.test(file))!;
  const lines = () => fs.readFileSync(path.join(project, parInf), 'utf8').split('\n');
  const original = lines();
  await field(view, 'Minimum of r__CN2.mgt').first().fill('-0.123');
  await expect
    .poll(() => lines().filter((line, index) => line !== original[index]))
    .toEqual([expect.stringMatching(/^r__CN2.mgt +-0.123 /)]);
  expect({ ...fingerprint(project), [parInf]: '' }).toEqual({ ...before, [parInf]: '' });
});
