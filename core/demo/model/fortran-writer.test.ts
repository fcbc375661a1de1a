import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FortranWriter } from './fortran-writer.ts';

function written(width: number, write: (writer: FortranWriter) => void) {
  const writer = new FortranWriter(width);
  write(writer);
  return writer.bytes.toString();
}

it.each([
  [5.041, 12, 4, '  0.5041E+01'],
  [0.099996, 12, 4, '  0.1000E+00'],
  [1000, 12, 4, '  0.1000E+04'],
  [-0.0123, 10, 3, '-0.123E-01'],
  [366.68, 10, 5, '.36668E+03'],
  [1e-200, 10, 3, ' 0.000E+00'],
  [Number.NaN, 10, 3, '**********'],
])('writes %d in E%i.%i', (value, width, digits, text) => {
  expect(written(width, (writer) => writer.exponent(value, width, digits))).toBe(text);
});

it.each([
  [0.0004, '     0.000'],
  [-3.7, '    -3.700'],
  [999_999.999, '999999.999'],
  [1e6, '**********'],
])('writes %d in F10.3', (value, text) => {
  expect(written(10, (writer) => writer.fixed(value, 10))).toBe(text);
});

it('keeps four significant digits of any flow', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-20, max: 1e20, noNaN: true }), (value) => {
      const read = Number(written(12, (writer) => writer.exponent(value, 12, 4)));
      expect(Math.abs(read / value - 1)).toBeLessThanOrEqual(5.001e-4);
    }),
  );
});
