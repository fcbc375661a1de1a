import chiSquareQuantile from '@stdlib/stats-base-dists-chisquare-quantile';
import { clamp, type Point } from '../space.ts';

/** With no more observations than parameters, no run can be rejected. */
export function chiSquareLimit(minimum: number, parameters: number, observations: number, probability: number): number {
  if (observations <= parameters) return Number.POSITIVE_INFINITY;
  return minimum * (1 + chiSquareQuantile(probability, parameters) / (observations - parameters));
}

const DENSITY_INTERVALS = 10;

/**
 * The criterion at which the runs' probabilities, added from the best upward, reach `probability`. The search crowds
 * its runs near the optimum, so each is weighted by the inverse of the sampling density around it.
 */
export function bayesianLimit(runs: readonly { point: Point; goc: number }[], probability: number): number {
  const intervalOf = (position: number): number =>
    clamp(Math.floor(position * DENSITY_INTERVALS), 0, DENSITY_INTERVALS - 1);
  const ranked = [...runs].sort((a, b) => a.goc - b.goc);
  const best = ranked[0]!;
  const counts = best.point.map((_, dimension) => {
    const inInterval = new Float64Array(DENSITY_INTERVALS);
    for (const { point } of runs) inInterval[intervalOf(point[dimension]!)]!++;
    return inInterval;
  });
  const masses = ranked.map(({ point, goc }) => {
    const logDensity = point.reduce(
      (sum, position, dimension) => sum + Math.log(counts[dimension]![intervalOf(position)]!) / point.length,
      0,
    );
    return Math.exp(best.goc - goc - logDensity);
  });
  let wanted = probability * masses.reduce((sum, mass) => sum + mass, 0);
  for (const [rank, mass] of masses.entries()) {
    wanted -= mass;
    if (wanted <= 0) return ranked[rank]!.goc;
  }
  return ranked.at(-1)!.goc;
}
