import { isConstant, mean, spread } from '../../statistics/moments.ts';

export interface Convergence {
  rHat: number | null;
  effectiveSampleSize: number | null;
}

export const LARGEST_R_HAT = 1.05;
export const LEAST_EFFECTIVE_SAMPLE = 100;

/** Longer half chains are thinned to this, as the autocorrelations take time that grows with its square. */
const LONGEST_HALF = 2000;

const varianceOf = (values: readonly number[]): number => spread(values) / (values.length - 1);

/** The two halves of each chain's end, all of one length. A drifting chain then disagrees with itself. */
function halvesOf(chains: readonly (readonly number[])[]): number[][] {
  const length = Math.floor(Math.min(...chains.map((chain) => chain.length)) / 2);
  const stride = Math.ceil(length / LONGEST_HALF);
  return chains
    .flatMap((chain) => [2, 1].map((half) => chain.slice(chain.length - half * length).slice(0, length)))
    .map((half) => half.filter((_, step) => step % stride === 0));
}

/** Split R-hat and the effective sample size, after Gelman et al., Bayesian Data Analysis, 3rd edition. */
export function convergenceOf(chains: readonly (readonly number[])[]): Convergence {
  const halves = halvesOf(chains);
  const length = halves[0]?.length ?? 0;
  if (length < 2 || halves.every(isConstant)) return { rHat: null, effectiveSampleSize: null };
  const within = mean(halves.map(varianceOf));
  const variance = (within * (length - 1)) / length + varianceOf(halves.map(mean));

  function autocorrelation(lag: number): number {
    let squares = 0;
    for (const half of halves) {
      for (let step = lag; step < length; step++) squares += (half[step]! - half[step - lag]!) ** 2;
    }
    return 1 - squares / (halves.length * (length - lag)) / (2 * variance);
  }

  // Summed in pairs until a pair is negative: beyond that there is only noise.
  let time = -1;
  for (let lag = 0; lag + 1 < length; lag += 2) {
    const pair = autocorrelation(lag) + autocorrelation(lag + 1);
    if (pair < 0) break;
    time += 2 * pair;
  }
  return { rHat: Math.sqrt(variance / within), effectiveSampleSize: (halves.length * length) / Math.max(1, time) };
}

export const hasConverged = ({ rHat, effectiveSampleSize }: Convergence): boolean =>
  rHat !== null && rHat <= LARGEST_R_HAT && (effectiveSampleSize ?? 0) >= LEAST_EFFECTIVE_SAMPLE;
