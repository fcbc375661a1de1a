import { expect, expectAccessible, test } from './support/fixtures.ts';
import {
  button,
  dialog,
  dropDown,
  field,
  menuAction,
  parInfOf,
  pick,
  savedParInf,
  show,
  toolbar,
} from './support/workbench.ts';

test('the table and the text of the parameters stay in step', { tag: '@main' }, async ({ launch, demoProject }) => {
  const { page } = await launch({ project: demoProject });
  const view = await show(page, 'Parameters');
  const row = (identifier: string) => view.getByRole('row').filter({ has: button(page, identifier) });
  const actions = (identifier: string) => button(view, `Actions for ${identifier}`).first();
  const text = field(view, 'par_inf.txt');

  await field(view, 'Minimum of r__CN2.mgt').fill('-0,25');
  await field(view, 'Maximum of r__CN2.mgt').fill('0.1');
  await expect(row('r__CN2.mgt')).toContainText(/Scale by −25 % to \+10 %: CN2 [\d.]+ becomes [\d.]+ to [\d.]+30$/);
  await savedParInf(demoProject).toContain('r__CN2.mgt -0.25 0.1');
  await field(view, 'Maximum of v__ESCO.hru').fill('3');
  await expect(row('v__ESCO.hru')).toContainText('clamped to the limits of ESCO');
  await expectAccessible(page);

  await view.getByRole('checkbox', { name: 'Use v__ESCO.hru' }).press('Space');
  await expect(view.getByRole('checkbox', { name: 'Use v__ESCO.hru' })).toBeFocused();
  await expect(button(view, 'Switched off (1)')).toBeVisible();
  await menuAction(actions('v__ALPHA_BF.gw'), /^Freeze at the best value/);
  await expect(row('v__ALPHA_BF.gw')).toContainText('Frozen');
  await field(view, 'Minimum of r__CN2.mgt').press('Alt+ArrowDown');
  await expect(view.getByRole('row').nth(2)).toContainText('r__CN2.mgt');
  await menuAction(actions('r__CN2.mgt'), 'Duplicate');
  await expect(row('r__CN2.mgt')).toHaveCount(2);
  await menuAction(actions('r__CN2.mgt'), 'Remove');

  await button(view, 'Paste…').click();
  const paste = dialog(page, 'Paste parameters');
  await paste.getByRole('textbox').fill('Name\tMin\tMax\nv__EPCO.hru\t0.2\t0.9\nr__CN2.mgt\t-0.1\t0.1');
  await expect(paste).toContainText('1 parameter to add, 1 range to replace. Left out, as not understood: line 1.');
  await button(paste, 'Add to the list').click();

  await view.getByText('Both', { exact: true }).click();
  await expect(text).toContainText(/r__CN2.mgt +-0.1 +0.1/);
  await text.getByText('v__EPCO.hru').click();
  await page.keyboard.press('End');
  await page.keyboard.type('5');
  await expect(field(view, 'Maximum of v__EPCO.hru')).toHaveValue('0.95');

  await page.keyboard.type('x');
  await expect(view.getByRole('alert')).toContainText('"0.95x" is not a number');
  await expect(view.locator('.cm-lintRange-error')).toContainText('v__EPCO.hru');
  await expect(field(view, 'Minimum of r__CN2.mgt')).toBeDisabled();
  await savedParInf(demoProject).toContain('v__EPCO.hru 0.2 0.95x');
  await button(toolbar(page), 'Calibrate').click();
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('"0.95x" is not a number');
  await expectAccessible(page);
});

test("the builder makes identifiers from the model's own choices", async ({ launch, demoProject }) => {
  const { page } = await launch({ project: demoProject });
  const view = await show(page, 'Parameters');
  await button(view, 'Add parameter').click();
  const builder = dialog(page, 'Add parameter');
  const identifier = field(builder, 'Identifier');
  async function choose(query: string) {
    await builder.getByRole('searchbox').fill(query);
    await builder.getByRole('listbox', { name: 'Catalogue' }).getByRole('option').first().click();
  }
  async function tick(list: string, option: RegExp) {
    await pick(dropDown(builder, list), option);
    await page.keyboard.press('Escape');
  }

  await choose('precipitation pcp');
  await tick('Stations', /^1: /);
  await button(builder, 'Only on certain days').click();
  await field(builder, 'Days 1 to').fill('2008');
  await expect(identifier).toHaveValue('r__PRECIPITATION(1){2006001-2008366}.pcp');
  await expect(builder).toContainText('Selects 1,096 values in 1 file');

  await choose('BLAI');
  await tick('Plants', /^\d+: FRSD, in use/);
  await expect(identifier).toHaveValue(/^r__BLAI\{\d+\}\.plant\.dat$/);
  await expect(builder).toContainText('Selects 1 value in 1 file');

  await choose('HEAT_UNITS');
  await tick('Years of the rotation', /^1$/);
  await expect(identifier).toHaveValue('r__HEAT_UNITS{1,1}.mgt');

  await identifier.fill('v__SOL_K(1).sol______NONE');
  await expect(builder.getByRole('heading', { name: /^SOL_K/ })).toBeVisible();
  await expect(builder.getByRole('img', { name: 'Error' })).toBeVisible();

  await choose('SOL_AWC');
  await tick('Layers', /^1$/);
  await tick('Land uses', /^FRSD/);
  await pick(dropDown(builder, 'Upstream of'), /^Gauge FLOW_OUT_3$/);
  await button(builder, 'Add a condition').click();
  await builder.getByText('Add (a__)').click();
  await field(builder, 'Minimum').fill('-0.01');
  await field(builder, 'Maximum').fill('0.03');
  await expect(builder).toContainText(/Add −0.01 to \+0.03.*Selects \d+ values/);
  await expectAccessible(page);
  await button(builder, 'Map').click();
  await builder.getByRole('checkbox', { name: 'Subbasin 5' }).press('Space');
  await expectAccessible(page);
  await field(builder, 'Subbasins').fill('1-3,5,x');
  await button(builder, 'Add').click();
  await expect(field(builder, 'Subbasins'), 'a list with a mistake is not added').toBeFocused();
  expect(parInfOf(demoProject)).not.toContain('FRSD');
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await button(builder, 'Add').click();
  await savedParInf(demoProject).toContain('a__SOL_AWC(1){SOL_AWC(1)>0}.sol______FRSD__1-3,5 -0.01 0.03');
  await expect(button(view, 'Add parameter')).toBeFocused();
});

test('a set of parameters is added, and a row is dragged to another place', async ({ launch, demoProject }) => {
  const { page } = await launch({ project: demoProject });
  const view = await show(page, 'Parameters');
  await menuAction(button(view, 'Add a set'), /^Snow/);
  await savedParInf(demoProject).toContain('v__SFTMP.bsn');
  expect(parInfOf(demoProject).match(/SMTMP/g), 'one that was there is not added again').toHaveLength(1);

  const rows = view.getByRole('row');
  await rows.nth(3).locator('[draggable=true]').dragTo(rows.nth(1));
  await savedParInf(demoProject).toMatch(/v__GW_DELAY\.gw.*\nr__CN2\.mgt.*\nv__ALPHA_BF\.gw/);
});
