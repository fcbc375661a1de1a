import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bandFactors, computeBand, histogramLimits, isBracketed } from './band.ts';
import { quantile, selectQuantile, weightedQuantiles } from './quantiles.ts';

describe('quantiles', () => {
  it('interpolate between the ranks', () => {
    expect([0, 0.025, 0.5, 1].map((q) => quantile([40, 0, 10], q))).toEqual([0, 0.5, 10, 40]);
  });

  it('come out the same by selection as by sorting', () => {
    const values = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 1500, size: 'max' });
    fc.assert(
      fc.property(values, fc.constantFrom(0, 0.025, 0.5, 0.975, 1), (numbers, q) => {
        expect(selectQuantile(Float64Array.from(numbers), q)).toBe(quantile(numbers, q));
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('follow the accumulated weights, and pass over a value with none', () => {
    expect(weightedQuantiles([30, 10, -99, 20], [1, 1, 0, 2], [0.1, 0.5, 0.875, 1])).toEqual([10, 15, 25, 30]);
  });
});

describe('the band', () => {
  it("by SWAT-CUP's rule leaves far more than 2.5 % of skewed runs below it", () => {
    const skewed = Float64Array.from({ length: 200 }, (_, run) => (run / 199) ** 8);
    const shareBelow = (limit: number) => skewed.filter((value) => value < limit).length / 200;
    const [lower, upper] = histogramLimits(skewed);
    expect(lower).toBeCloseTo((0.05 * 5) / 150, 8);
    expect(upper).toBeLessThanOrEqual(0.95);
    expect(shareBelow(lower)).toBe(0.45);
    expect(shareBelow(quantile(skewed, 0.025))).toBe(0.025);
  });

  it.each(['percentile', 'swatcup'] as const)(
    'by the %s rule is a line for equal runs, and a gap where one is missing',
    (rule) => {
      const band = computeBand(Float32Array.of(2, 1, 2, Number.NaN), 2, { rows: [0, 1] }, rule);
      expect([[...band.lower], [...band.upper], [...band.mean]]).toEqual(Array(3).fill([2, Number.NaN]));
    },
  );

  it('takes only its members, at every step of a long series', () => {
    const steps = 37;
    const ensemble = Float32Array.from({ length: 3 * steps }, (_, index) => index);
    const { lower, mean } = computeBand(ensemble, steps, { rows: [2, 0] }, 'percentile');
    expect([...mean]).toEqual(Array.from({ length: steps }, (_, step) => step + steps));
    expect(lower[36]).toBeCloseTo(36 + 0.025 * 2 * steps, 10);
  });

  it('allows for measurement error around negative observations too', () => {
    expect([isBracketed(10, 11, 12, 10), isBracketed(10, 11.1, 12, 10)]).toEqual([true, false]);
    expect([isBracketed(-10, -9.5, -8, 10), isBracketed(-10, -8.9, -8, 10)]).toEqual([true, false]);
    expect(isBracketed(0.1, Math.fround(0.1), 1, 0)).toBe(true);
  });

  it('has the share of bracketed points as p-factor, and its mean width over the deviation as r-factor', () => {
    const band = { lower: Float64Array.of(0, 9, 0), upper: Float64Array.of(2, 9, 4), mean: new Float64Array(3) };
    expect(bandFactors(band, Float64Array.of(1, 5), [0, 2], 0)).toEqual({ pFactor: 0.5, rFactor: 1.5 });
  });
});
