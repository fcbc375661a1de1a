import { mean, spread, sum } from './moments.ts';

/** Scores a simulation against the observations that it was made for. Not finite where the formula is undefined. */
export type Measure = (simulated: Float64Array) => number;

/** The sum of |observed - simulated| to a power. */
export function errorSum(observed: Float64Array, simulated: Float64Array, power = 2): number {
  let total = 0;
  for (let index = 0; index < observed.length; index++) {
    const error = Math.abs(observed[index]! - simulated[index]!);
    total += power === 2 ? error * error : power === 1 ? error : error ** power;
  }
  return total;
}

export interface LinearFit {
  /** Pearson's correlation; 0 for a constant simulation. */
  r: number;
  /** Of simulated on observed, with an intercept. */
  slope: number;
  deviationRatio: number;
  meanRatio: number;
}

export function linearFit(observed: Float64Array): (simulated: Float64Array) => LinearFit {
  const observedMean = mean(observed);
  const observedSpread = spread(observed) || Number.NaN;
  return (simulated) => {
    const simulatedMean = mean(simulated);
    const simulatedSpread = spread(simulated);
    let product = 0;
    for (let index = 0; index < observed.length && simulatedSpread !== 0; index++) {
      product += (observed[index]! - observedMean) * (simulated[index]! - simulatedMean);
    }
    return {
      r: product / Math.sqrt(observedSpread * (simulatedSpread || 1)),
      slope: product / observedSpread,
      deviationRatio: Math.sqrt(simulatedSpread / observedSpread),
      meanRatio: simulatedMean / observedMean,
    };
  };
}

export const r2Of = ({ r }: LinearFit): number => r * r;
export const br2Of = ({ r, slope }: LinearFit): number => r * r * Math.min(Math.abs(slope), 1 / Math.abs(slope));
export const kgeOf = ({ r, deviationRatio, meanRatio }: LinearFit): number =>
  1 - Math.hypot(r - 1, deviationRatio - 1, meanRatio - 1);

export const meanSquareError =
  (observed: Float64Array): Measure =>
  (simulated) =>
    errorSum(observed, simulated) / observed.length;

export function chiSquare(observed: Float64Array): Measure {
  const variance = spread(observed) / (observed.length - 1);
  return (simulated) => errorSum(observed, simulated) / variance;
}

/** Nash-Sutcliffe for power 2, its modified form otherwise. */
export function efficiency(observed: Float64Array, power = 2, reference: number = spread(observed, power)): Measure {
  return (simulated) => 1 - errorSum(observed, simulated, power) / reference;
}

/** A hundredth of the observed mean is added first, so that a dry day has a logarithm. */
export function logEfficiency(observed: Float64Array): Measure {
  const offset = mean(observed) / 100;
  const logarithms = (values: Float64Array): Float64Array => values.map((value) => Math.log(value + offset));
  const measure = efficiency(logarithms(observed));
  return (simulated) => measure(logarithms(simulated));
}

export function rankedSquareError(observed: Float64Array): Measure {
  const measure = meanSquareError(observed.slice().sort());
  return (simulated) => measure(simulated.slice().sort());
}

export function percentBias(observed: Float64Array): Measure {
  const total = sum(observed);
  return (simulated) => (100 * (total - sum(simulated))) / total;
}

export function errorRatio(observed: Float64Array): Measure {
  const reference = spread(observed);
  return (simulated) => Math.sqrt(errorSum(observed, simulated) / reference);
}
