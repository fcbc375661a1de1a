import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  activeRows,
  addRows,
  mergeRows,
  moveRow,
  readList,
  removeRow,
  rewrite,
  switchRow,
  updateRow,
} from './parameter-list.ts';

const TEXT = [
  '3 : Number of Parameters',
  '200 : number of simulations',
  '',
  'r__CN2.mgt   -0.2  0.2  : from the survey',
  'v__ALPHA_BF.gw  0  1',
  'v__GW_DELAY.gw  30  450',
  '',
  '--------',
  'Tried in 2019, without effect:',
  'v__ESCO.hru  0.8  1',
  '',
].join('\r\n');

const summary = (text: string) =>
  readList(text).rows.map(({ identifier, min, max, isOn }) => [identifier, min, max, isOn]);

test('a new range changes its own line and no other byte', () => {
  const list = readList(TEXT);
  const [before, after] = [TEXT, updateRow(list, list.rows[0], { min: -0.123456789012 })].map((text) =>
    text.split('\r\n'),
  );
  expect(after.filter((line, index) => line !== before[index])).toEqual([
    expect.stringMatching(/^r__CN2.mgt +-0.123456789012 +0.2 +: from the survey$/),
  ]);
});

test('switching rows off and on keeps their ranges and the notes below', () => {
  let list = readList(TEXT);
  list = readList(switchRow(list, list.rows[1]));
  const text = switchRow(list, list.rows[3]);
  expect(summary(text)).toEqual([
    ['r__CN2.mgt', -0.2, 0.2, true],
    ['v__GW_DELAY.gw', 30, 450, true],
    ['v__ESCO.hru', 0.8, 1, true],
    ['v__ALPHA_BF.gw', 0, 1, false],
  ]);
  expect(text).toContain('--------\r\nTried in 2019, without effect:');
});

test('pasting replaces the range of a listed parameter and adds the others', () => {
  const merged = mergeRows(readList(TEXT), [
    { identifier: 'R__CN2.mgt', min: -0.1, max: 0 },
    { identifier: 'v__EPCO.hru', min: 0, max: 1 },
  ]);
  expect(merged).toMatchObject({ added: 1, updated: 1 });
  expect(summary(merged.text).slice(0, 4)).toMatchObject([
    ['r__CN2.mgt', -0.1, 0, true],
    {},
    {},
    ['v__EPCO.hru', 0, 1, true],
  ]);
});

test('an unreadable line is a fault of the file, and tidying keeps it; a reversed range belongs to its row', () => {
  const broken = readList(TEXT.replace('450', '45O'));
  expect(broken.faults).toMatchObject([{ line: 6 }]);
  expect(readList(rewrite(broken))).toMatchObject({ faults: [], parked: expect.stringContaining('45O') });
  expect(readList(TEXT.replace('450', '4'))).toMatchObject({ faults: [], problems: [{ line: 6, severity: 'error' }] });
});

test('any sequence of edits leaves a readable file with the rows that were not removed', () => {
  const edit = fc.tuple(fc.constantFrom('switch', 'move', 'duplicate', 'remove'), fc.nat(20), fc.nat(6));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      let list = readList(TEXT);
      const expected = list.rows.map(({ identifier }) => identifier);
      for (const [kind, choice, position] of edits) {
        const from = kind === 'move' || kind === 'duplicate' ? activeRows(list) : list.rows;
        const row = from[choice % from.length];
        if (!row) continue;
        if (kind === 'duplicate') expected.push(row.identifier);
        if (kind === 'remove') expected.splice(expected.indexOf(row.identifier), 1);
        const change = {
          switch: () => switchRow(list, row),
          move: () => moveRow(list, row, position),
          duplicate: () => addRows(list, [row], row),
          remove: () => removeRow(list, row),
        };
        list = readList(change[kind]());
        expect(list).toMatchObject({ faults: [], runs: 200, parked: expect.stringContaining('Tried in 2019') });
      }
      expect(list.rows.map(({ identifier }) => identifier).sort()).toEqual(expected.sort());
    }),
    { seed: 1, numRuns: 60 },
  );
});
