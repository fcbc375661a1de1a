import {
  br2Of,
  chiSquare,
  efficiency,
  errorRatio,
  kgeOf,
  type LinearFit,
  linearFit,
  logEfficiency,
  type Measure,
  meanSquareError,
  percentBias,
  r2Of,
  rankedSquareError,
} from './measures.ts';
import { isConstant, mean, spreadAbout, sum, valuesAt } from './moments.ts';
import type { ObjectiveName } from './objective-names.ts';

export interface GoalOptions {
  objective: ObjectiveName;
  mnsPower: number;
}

export interface Split {
  /** For each point; an observation at or below its threshold is low. Absent when there is no split. */
  thresholds?: ArrayLike<number>;
  lowWeight: number;
  highWeight: number;
}

/** SWAT-CUP scales each factor of its product down by this much. */
const PRODUCT_SCALE = 1000;

/** `part` is the low or the high part of `whole`, or all of it. */
function measureOf({ objective, mnsPower }: GoalOptions, part: Float64Array, whole: Float64Array): Measure {
  const fromFit = (score: (fit: LinearFit) => number): Measure => {
    const fit = linearFit(part);
    return (simulated) => score(fit(simulated));
  };
  // As in SWAT-CUP, a part's errors are set against the spread of the whole series about that part's mean.
  const partEfficiency = (power: number): Measure =>
    efficiency(part, power, isConstant(whole) ? 0 : spreadAbout(whole, mean(part), power));
  switch (objective) {
    case 'mult': {
      const measure = meanSquareError(part);
      return (simulated) => measure(simulated) / PRODUCT_SCALE;
    }
    case 'sum':
      return meanSquareError(part);
    // Squaring would reward a run that falls whenever the river rises.
    case 'r2':
      return fromFit((fit) => (fit.r < 0 ? 0 : r2Of(fit)));
    case 'br2':
      return fromFit((fit) => (fit.r < 0 ? 0 : br2Of(fit)));
    case 'kge':
      return fromFit(kgeOf);
    case 'chi2':
      return chiSquare(part);
    case 'ns':
      return partEfficiency(2);
    case 'mns':
      return partEfficiency(mnsPower);
    case 'logns':
      return logEfficiency(part);
    case 'ssqr':
      return rankedSquareError(part);
    case 'pbias':
      return percentBias(part);
    case 'rsr':
      return errorRatio(part);
  }
}

export function splitPoints(observed: Float64Array, { thresholds }: Split): { low: number[]; high: number[] } {
  const low: number[] = [];
  const high: number[] = [];
  for (const [index, value] of observed.entries()) (thresholds && value <= thresholds[index]! ? low : high).push(index);
  return { low, high };
}

export const usesPartWeights = (objective: ObjectiveName): boolean => objective !== 'mult' && objective !== 'ssqr';

/** One variable's objective, with its low and high values scored apart where it is split. */
export function variableObjective(options: GoalOptions, observed: Float64Array, split: Split): Measure {
  const { objective } = options;
  const { lowWeight, highWeight } = split;
  const { low, high } = splitPoints(observed, split);
  const whole = measureOf(options, observed, observed);
  if (objective === 'ssqr' || high.length === 0) return whole;
  if (low.length === 0) return usesPartWeights(objective) ? (simulated) => highWeight * whole(simulated) : whole;

  const partMeasure = (points: number[]): Measure => {
    const measure = measureOf(options, valuesAt(observed, points), observed);
    const scratch = new Float64Array(points.length);
    return (simulated) => measure(valuesAt(simulated, points, scratch));
  };
  const [lowPart, highPart] = [partMeasure(low), partMeasure(high)];
  if (objective === 'mult') return (simulated) => lowPart(simulated) * highPart(simulated);
  const divisor = objective === 'chi2' && lowWeight > 0 ? lowWeight : lowWeight + highWeight;
  return (simulated) =>
    ((lowWeight && lowWeight * lowPart(simulated)) + (highWeight && highWeight * highPart(simulated))) / divisor;
}

export const entersGoal = (objective: ObjectiveName, weight: number): boolean => objective === 'mult' || weight > 0;

/** Each variable's term of the goal, or its factor where the goal is a product. */
export function contributions(
  objective: ObjectiveName,
  values: readonly number[],
  weights: readonly number[],
): number[] {
  if (objective === 'mult') return [...values];
  const total = sum(weights);
  return values.map((value, index) => (weights[index]! / total) * value);
}

/** NaN where any variable's objective is undefined, or there is no variable. */
export function combineGoal(objective: ObjectiveName, values: readonly number[], weights: readonly number[]): number {
  if (values.length === 0) return Number.NaN;
  const parts = contributions(objective, values, weights);
  const goal = objective === 'mult' ? parts.reduce((product, part) => product * part, 1) : sum(parts);
  return Number.isFinite(goal) ? goal : Number.NaN;
}
