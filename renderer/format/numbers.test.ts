import { expect, test } from 'vitest';
import { formatDuration, formatNumber, parseNumber } from './numbers.ts';
import { joinPath } from './paths.ts';

test('typed numbers are read as meant, or not at all', () => {
  expect(['-0.2', '−0,2', '0,125', '1e-3', ' 5. ', '.5'].map(parseNumber)).toEqual([-0.2, -0.2, 0.125, 0.001, 5, 0.5]);
  expect(parseNumber('-0')).toBe(0);
  for (const text of ['', '-', '1,000', '1.2.3', '0x10', '1e999', '20 %'])
    expect(parseNumber(text), text).toBeUndefined();
});

test('numbers and times are short', () => {
  expect([0.000123456, -61.6000001, 123456.7].map((value) => formatNumber(value))).toEqual([
    '0.0001235',
    '−61.6',
    '123457',
  ]);
  expect([0.24, 59.7, 3599, 200_000].map(formatDuration)).toEqual(['0.2 s', '1 min 0 s', '1 h 0 min', '2 days 8 h']);
});

test("paths are joined in the engine's manner", () => {
  expect([joinPath('C:\\', 'a'), joinPath('\\\\server\\share', 'a'), joinPath('/', 'a')]).toEqual([
    'C:\\a',
    '\\\\server\\share\\a',
    '/a',
  ]);
});
