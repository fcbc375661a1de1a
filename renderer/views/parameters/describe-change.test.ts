import { expect, test } from 'vitest';
import { CATALOGUE, parseIdentifier, rangeProblems } from '../../../core/api.ts';
import { startingParameter } from './builder/starting-range.ts';
import { describeChange, describeSelection, entryOf } from './describe-change.ts';
import { COMMON, searchCatalogue } from './search-catalogue.ts';

function words(identifier: string, min: number, max: number, original: number) {
  const example = { original, atMin: Number.NaN, atMax: Number.NaN };
  const inspection = {
    identifier,
    problems: [],
    values: 1,
    files: 1,
    example,
    current: { min: 60, max: 90 },
    limits: { min: 35, max: 98 },
  };
  return describeChange(parseIdentifier(identifier), { min, max }, inspection);
}

test('a change is told in words, with an example that respects the limits', () => {
  expect(words('r__CN2.mgt', -0.2, 0.2, 77)).toBe('Scale by −20 % to +20 %: CN2 77 becomes 61.6 to 92.4');
  expect(words('r__CN2.mgt', -0.2, 0.2, 90)).toBe('Scale by −20 % to +20 %: CN2 90 becomes 72 to 98');
  expect(words('a__CN2.mgt', 5, 5, 77)).toBe('Add +5: CN2 77 becomes 82');
  expect(words('v__CN2.mgt', 50, 70, 77)).toBe('Replace with 50 to 70 (now 60 to 90)');
});

test('filters are told in words', () => {
  expect(describeSelection(parseIdentifier('r__SOL_K(1-2).sol__B____FRST__3__0-5'))).toBe(
    'layers 1-2; soil group B; land use FRST; subbasin 3; slope 0-5',
  );
  expect(describeSelection(parseIdentifier('v__FRT_KG{2,3,FERT_ID=1}.mgt'))).toBe(
    'operation fertilise; year 2; where FERT_ID=1',
  );
});

test('every entry of the catalogue starts as a valid range that leads back to it', () => {
  for (const entry of CATALOGUE) {
    const range = startingParameter(entry);
    expect(rangeProblems(range)).toEqual([]);
    expect(entryOf(parseIdentifier(range.identifier)), range.identifier).toBe(entry);
  }
});

test('the catalogue is searched by name and by meaning', () => {
  expect(searchCatalogue('esco', COMMON)[0]).toMatchObject({ name: 'ESCO', kind: 'hru' });
  expect(searchCatalogue('curve number', COMMON)[0]).toMatchObject({ name: 'CN2' });
  expect(searchCatalogue('no such thing', COMMON)).toEqual([]);
});
