import tCdf from '@stdlib/stats-base-dists-t-cdf';
import { invertCrossProducts } from './inverse.ts';
import { isConstant, mean } from './moments.ts';

export interface Effect {
  t: number;
  /** Two-sided. */
  p: number;
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index]! * b[index]!;
  return total;
}

function centred(values: Float64Array): Float64Array {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

/**
 * Least squares of the goals on the parameters (a column each), with an intercept.
 * Undefined with too few runs, equal goals, or parameters that move together.
 */
export function regressionEffects(columns: readonly Float64Array[], goals: Float64Array): Effect[] | undefined {
  const freedom = goals.length - columns.length - 1;
  if (freedom < 1 || isConstant(goals)) return undefined;
  const x = columns.map(centred);
  const y = centred(goals);
  const inverse = invertCrossProducts(x.map((a, row) => x.slice(0, row + 1).map((b) => dot(a, b))));
  if (!inverse) return undefined;
  const moments = x.map((column) => dot(column, y));
  const slopes = inverse.map((row) => dot(row, moments));
  const residuals = y.map((value, run) => slopes.reduce((rest, slope, index) => rest - slope * x[index]![run]!, value));
  const variance = dot(residuals, residuals) / freedom;
  return slopes.map((slope, index) => {
    const t = slope / Math.sqrt(variance * inverse[index]![index]!);
    return { t, p: 2 * tCdf(-Math.abs(t), freedom) };
  });
}
