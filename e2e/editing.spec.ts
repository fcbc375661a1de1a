import fs from 'node:fs';
import path from 'node:path';
import { filesUnder } from '../core/testing/fixtures.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  dropDown,
  field,
  parInfOf,
  returnToWindow,
  savedParInf,
  savedSettings,
  show,
  toolbar,
} from './support/workbench.ts';

const withMinimum = (text: string, minimum: string) => text.replace(/(r__CN2\.mgt +)\S+/, `$1${minimum}`);

test('edits can be undone, and survive a change made outside', { tag: '@main' }, async ({ launch, demoProject }) => {
  const original = parInfOf(demoProject);
  const writeOutside = (minimum: string) =>
    fs.writeFileSync(path.join(demoProject, 'par_inf.txt'), withMinimum(original, minimum));
  const { page } = await launch({ project: demoProject });
  const minimum = field(await show(page, 'Parameters'), 'Minimum of r__CN2.mgt');
  const method = dropDown(toolbar(page), 'Method');

  await minimum.selectText();
  await minimum.pressSequentially('-0.125');
  await method.selectOption('PSO');
  await savedSettings(demoProject).toMatchObject({ method: 'pso' });
  await page.keyboard.press('Control+z');
  await expect(method).toHaveValue('sufi2');
  await expect(minimum).toHaveValue('-0.125');
  await button(toolbar(page), 'Undo').click();
  await expect.poll(() => parInfOf(demoProject)).toBe(original);
  await page.keyboard.press('Control+y');
  await savedParInf(demoProject).toContain('r__CN2.mgt -0.125');
  await expect(page.getByRole('contentinfo')).toContainText('Saved');

  writeOutside('-0.11');
  await returnToWindow(page);
  await expect(minimum).toHaveValue('-0.11');

  writeOutside('-0.12');
  await minimum.fill('-0.13');
  const conflict = dialog(page, 'par_inf.txt changed outside Freshet');
  await expect(conflict).toContainText('Both are also kept in');
  await expectAccessible(page);
  expect(parInfOf(demoProject)).toBe(withMinimum(original, '-0.12'));
  const copies = filesUnder(path.join(demoProject, 'Conflicts')).map((file) =>
    fs.readFileSync(path.join(demoProject, 'Conflicts', file), 'utf8'),
  );
  expect(copies).toEqual([expect.stringContaining('-0.13'), expect.stringContaining('-0.12')]);
  await button(conflict, 'Keep my version').click();
  await savedParInf(demoProject).toContain('r__CN2.mgt -0.13');
  await button(toolbar(page), 'Undo').click();
  await expect(minimum).toHaveValue('-0.12');
});

test('closing saves the last keystroke, and the window comes back as it was', { tag: '@desktop' }, async ({
  launch,
  demoProject,
}) => {
  const first = await launch({ project: demoProject });
  await button(first.page, 'Dark theme').click();
  await field(await show(first.page, 'Method settings'), 'Seed').fill('77');
  await first.close();
  await savedSettings(demoProject).toMatchObject({ seed: 77 });

  const { page } = await launch();
  await expect(field(page.getByRole('tabpanel', { name: 'Method settings' }), 'Seed')).toHaveValue('77');
  await expect(button(page, 'Light theme')).toBeVisible();
  await show(page, 'Parameters');
  await expectAccessible(page);
});

test('edits that cannot be saved come back with the project', async ({ launch, demoProject }) => {
  const away = `${demoProject} away`;
  const first = await launch({ project: demoProject });
  const minimum = field(await show(first.page, 'Parameters'), 'Minimum of r__CN2.mgt');
  await expect(first.page.getByRole('contentinfo')).toContainText('Demo model');
  fs.renameSync(demoProject, away);
  await minimum.fill('-0.17');
  await expect(first.page.getByRole('alert')).toContainText('Your edits are kept, but not saved');
  await expectAccessible(first.page);
  await first.close();

  fs.renameSync(away, demoProject);
  await launch({ project: demoProject });
  await savedParInf(demoProject).toContain('r__CN2.mgt -0.17');
});
