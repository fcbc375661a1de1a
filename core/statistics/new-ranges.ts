import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { CrossProducts } from './cross-products.ts';
import { invertCrossProducts } from './inverse.ts';
import { spread } from './moments.ts';
import { ALL_PAIRS_UP_TO, type PairVisitor, visitAllPairs, visitTellingPairs } from './run-pairs.ts';

export interface ParameterUncertainty {
  /** Half the 95 % confidence interval of each parameter. */
  margins: number[];
  correlation: number[][];
}

/** The lower triangle of J'J, where J has a row of slopes (goal over parameter) for each pair of runs. */
function slopeProducts(columns: readonly Float64Array[], goals: Float64Array, allPairs: boolean): Float64Array[] {
  const size = columns.length;
  const sets = new Float64Array(goals.length * size);
  for (const [index, column] of columns.entries()) {
    for (let run = 0; run < column.length; run++) sets[run * size + index] = column[run]!;
  }
  const products = new CrossProducts(size);
  const slopes = new Float64Array(size);
  const addPair: PairVisitor = (first, second, weight) => {
    const rise = Math.sqrt(weight) * (goals[first]! - goals[second]!);
    for (let column = 0; column < size; column++) {
      const distance = sets[first * size + column]! - sets[second * size + column]!;
      // Two runs that share a value say nothing about that parameter.
      slopes[column] = distance === 0 ? 0 : rise / distance;
    }
    products.add(slopes);
  };
  if (allPairs) visitAllPairs(goals.length, addPair);
  else visitTellingPairs(columns, addPair);
  return products.result();
}

/**
 * SUFI-2's covariance of the parameters (a column each, none constant): var(goal) times the inverse of J'J.
 * Undefined with no more runs than parameters, equal goals, or parameters that move together.
 */
export function parameterUncertainty(
  columns: readonly Float64Array[],
  goals: Float64Array,
  allPairs: boolean = goals.length <= ALL_PAIRS_UP_TO,
): ParameterUncertainty | undefined {
  const freedom = goals.length - columns.length;
  if (columns.length === 0 || freedom < 1) return undefined;
  const inverse = invertCrossProducts(slopeProducts(columns, goals, allPairs));
  if (!inverse) return undefined;
  const scale = tQuantile(0.975, freedom) * Math.sqrt(spread(goals) / (goals.length - 1));
  const deviations = inverse.map((row, index) => Math.sqrt(row[index]!));
  return {
    margins: deviations.map((deviation) => scale * deviation),
    correlation: inverse.map((values, row) =>
      values.map((_, column) =>
        row === column
          ? 1
          : inverse[Math.max(row, column)]![Math.min(row, column)]! / (deviations[row]! * deviations[column]!),
      ),
    ),
  };
}

/** Centred on the best value. This is what SWAT-CUP computes, which is not the formula that its manual prints. */
export function newRange(
  old: { min: number; max: number },
  best: number,
  margin: number,
): { min: number; max: number } {
  const half = margin + Math.max(best - old.min, old.max - best) / 2;
  return { min: best - half, max: best + half };
}
