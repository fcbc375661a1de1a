import type { ObjectiveName } from './objective-names.ts';

/** Where the best goal lies: as high as can be, as low as can be, or nearest to zero. */
export type Direction = 'max' | 'min' | 'zero';

export interface ObjectiveInfo {
  /** For axes and table heads. */
  label: string;
  title: string;
  direction: Direction;
  /** The goal of a perfect fit. */
  perfect: number;
  /** What it rewards, in a sentence. */
  description: string;
}

const info = (label: string, title: string, direction: Direction, description: string): ObjectiveInfo => ({
  label,
  title,
  direction,
  perfect: direction === 'max' ? 1 : 0,
  description,
});

export const OBJECTIVE_INFO: Record<ObjectiveName, ObjectiveInfo> = {
  mult: info('Mult. MSE', 'Product of mean square errors', 'min', 'Balances variables of any unit. Ignores weights.'),
  sum: info('MSE', 'Mean square error', 'min', 'Large values dominate, so several variables need weights.'),
  r2: info('R²', 'Coefficient of determination', 'max', 'Rewards timing alone: it is blind to bias.'),
  chi2: info('χ²', 'Chi-square', 'min', 'Squared errors over the variance of the observations.'),
  ns: info('NS', 'Nash-Sutcliffe efficiency', 'max', 'The usual choice for flow. Peaks count most.'),
  br2: info('bR²', 'R² weighted by the slope', 'max', 'Rewards timing, and penalises too small or too large a swing.'),
  ssqr: info('SSQR', 'Ranked square error', 'min', 'Fits the duration curve and ignores timing.'),
  pbias: info(
    'PBIAS',
    'Percent bias',
    'zero',
    'Fits the total volume. It is positive when the model gives too little.',
  ),
  kge: info('KGE', 'Kling-Gupta efficiency', 'max', 'Balances timing, variability and volume.'),
  rsr: info('RSR', 'RMSE over the observed deviation', 'min', 'Ranks the runs of one variable as NS does.'),
  mns: info('MNS', 'Modified Nash-Sutcliffe efficiency', 'max', 'With power 1, peaks count less than in NS.'),
  logns: info('log NS', 'Nash-Sutcliffe efficiency of logarithms', 'max', 'Low flows and recessions count most.'),
};

export const directionOf = (objective: ObjectiveName): Direction => OBJECTIVE_INFO[objective].direction;

/** A goal as a number to minimise. An undefined goal is worse than any other. */
export function lossOf(objective: ObjectiveName, goal: number): number {
  if (!Number.isFinite(goal)) return Number.POSITIVE_INFINITY;
  const direction = directionOf(objective);
  if (direction === 'zero') return Math.abs(goal);
  return direction === 'max' ? -goal : goal;
}

/** Equality passes. PBIAS is judged by its size, whatever the sign of the goal or the threshold. */
export const isBehavioural = (objective: ObjectiveName, goal: number, threshold: number): boolean =>
  Number.isFinite(goal) && lossOf(objective, goal) <= lossOf(objective, threshold);

/** The first of the best goals; -1 when none is defined. */
export function indexOfBest(objective: ObjectiveName, goals: ArrayLike<number>): number {
  let best = -1;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < goals.length; index++) {
    const loss = lossOf(objective, goals[index]!);
    if (loss < least) [best, least] = [index, loss];
  }
  return best;
}
