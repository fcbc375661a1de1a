import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { STEPS } from '../base/calendar.ts';
import { formatStoredObservations, parseStoredObservations } from './stored.ts';

describe('stored observations', () => {
  it('come back exactly', () => {
    const value = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
    fc.assert(
      fc.property(
        fc.constantFrom(...STEPS),
        fc.array(value, { minLength: 1 }),
        fc.boolean(),
        (step, numbers, split) => {
          const values = Float64Array.from(numbers);
          const ticks = Int32Array.from(numbers, (_, at) => 2000 + 3 * at);
          const series = { step, ticks, values, ...(split && { thresholds: values.slice().reverse() }) };
          expect(parseStoredObservations(formatStoredObservations(series), 'a.csv')).toEqual(series);
        },
      ),
    );
  });

  it.each([
    ['date;value\n2003-01-01;1', 1],
    ['date,value\n1/2/2003,1', 2],
    ['date,value\n2003-01-01,', 2],
    ['date,value\n2003-01-01,1,5', 2],
    ['date,value\n2003-01-02,1\n2003-01-02,1', 3],
    ['date,value\n2003-01-02,1\n\n2003-02,1', 4],
  ])('refuse %j', (text, line) => {
    expect(() => parseStoredObservations(text, 'a.csv')).toThrow(`a.csv, line ${line}:`);
  });
});
