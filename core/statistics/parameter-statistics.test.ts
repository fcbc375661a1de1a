import { describe, expect, it } from 'vitest';
import { newRange, parameterUncertainty } from './new-ranges.ts';
import { regressionEffects } from './regression.ts';

const sequence = (length: number, value: (index: number) => number) =>
  Float64Array.from({ length }, (_, index) => value(index + 1));
const stratum = (index: number, stride: number, runs = 40) => (((index * stride) % runs) + 0.5) / runs;

// Synthetic, with parameters of very different size. The expected figures are R 4.2.2's on the same formulas.
const a = sequence(40, (i) => stratum(i, 7));
const b = sequence(40, (i) => 100 + 400 * stratum(i, 11));
const c = sequence(40, (i) => -0.002 + 0.004 * stratum(i, 23));
const goals = sequence(40, (i) => 0.3 + 0.8 * a[i - 1] - 0.0004 * b[i - 1] + 5 * c[i - 1] + 0.1 * Math.sin(i * i));

function expectRatios(actual: number[], expected: number[], digits = 8) {
  expect(actual).toHaveLength(expected.length);
  for (const [index, value] of expected.entries()) expect(actual[index] / value).toBeCloseTo(1, digits);
}

describe('the regression of goals on parameters', () => {
  it("gives the t and p of R's summary(lm(goals ~ a + b + c))", () => {
    const effects = regressionEffects([a, b, c], goals)!;
    expectRatios(
      effects.map(({ t }) => t),
      [20.098836453704, -4.44794950072, 0.545100588959],
    );
    expectRatios(
      effects.map(({ p }) => p),
      [3.71747273236e-21, 8.00316466563e-5, 0.589045777404],
    );
  });

  it('gives nothing for too few runs, equal goals, or parameters that move together', () => {
    expect(regressionEffects([a.slice(0, 3), b.slice(0, 3)], goals.slice(0, 3))).toBeUndefined();
    expect(regressionEffects([a, b], new Float64Array(40).fill(0.1))).toBeUndefined();
    expect(regressionEffects([a, a.map((value) => 3 * value + 1)], goals)).toBeUndefined();
  });
});

describe("SUFI-2's parameter uncertainty", () => {
  it("gives R's qt(0.975, n - m) * sqrt(diag(C)) and cov2cor(C), with the exact Student t", () => {
    const { margins, correlation } = parameterUncertainty([a, b, c], goals)!;
    expectRatios(margins, [1.10231711109e-2, 2.53447772164, 1.88426198779e-5]);
    const [ab, ac, bc] = [0.110057439229, -0.0276490302263, 0.2490785503484];
    expectRatios(correlation.flat(), [1, ab, ac, ab, 1, bc, ac, bc, 1]);
  });

  it('centres the new range on the best value', () => {
    expect(newRange({ min: 0, max: 10 }, 2, 0.5)).toEqual({ min: -2.5, max: 6.5 });
  });

  it('copes with repeated values and repeated runs', () => {
    const twice = (values: Float64Array) => Float64Array.of(...values, ...values);
    const { margins } = parameterUncertainty([twice(a.map((value) => Math.round(value * 3))), twice(b)], twice(goals))!;
    expect(margins.map((margin) => margin > 0 && margin < 10)).toEqual([true, true]);
  });

  it.each([
    ['a Latin hypercube', (value: number) => value],
    ['a few levels', (value: number) => Math.round(value * 3) / 3],
  ])('comes close to all pairs from a part of them, on %s', (_, level) => {
    const runs = 3001;
    const columns = [701, 1153, 1931, 2477].map((stride) =>
      sequence(runs, (i) => level(stratum(i * i * i, stride, runs))),
    );
    const many = sequence(
      runs,
      (i) => Math.sin(3 * columns[0][i - 1]) - columns[1][i - 1] * columns[2][i - 1] + 0.1 * Math.sin(i * i),
    );
    const [all, part] = [parameterUncertainty(columns, many, true)!, parameterUncertainty(columns, many)!];
    expect(part.margins).not.toEqual(all.margins);
    for (const [index, margin] of all.margins.entries())
      expect(Math.abs(part.margins[index] / margin - 1)).toBeLessThan(0.02);
    for (const [index, value] of all.correlation.flat().entries())
      expect(Math.abs(part.correlation.flat()[index] - value)).toBeLessThan(0.02);
  });
});
