import type { Bounds } from './search.ts';
import type { SearchPlan } from './search-plan.ts';
import { isFree, valueAt } from './space.ts';

export type OatPlan = Extract<SearchPlan, { method: 'oat' }>;

/** Positions of the parameters that are really varied, in the order of their runs. */
export const variedParameters = (plan: OatPlan, bounds: readonly Bounds[]): number[] =>
  [...new Set(plan.varied)].filter((index) => bounds[index] && isFree(bounds[index]));

/** Each varied parameter goes from its minimum to its maximum in equal steps. */
export const oatSets = (plan: OatPlan, bounds: readonly Bounds[]): number[][] =>
  variedParameters(plan, bounds).flatMap((varied) =>
    Array.from({ length: plan.points }, (_, point) =>
      plan.base.map((value, index) => (index === varied ? valueAt(bounds[index]!, point / (plan.points - 1)) : value)),
    ),
  );
