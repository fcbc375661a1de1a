import type { MethodSettings } from './method-settings.ts';
import { variedParameters } from './one-at-a-time.ts';
import type { Bounds } from './search.ts';
import type { SearchPlan } from './search-plan.ts';
import { isFree } from './space.ts';

/** The runs of a plan that fixes them itself; undefined where the budget decides. */
export function plannedRuns(plan: SearchPlan, bounds: readonly Bounds[]): number | undefined {
  if (plan.method === 'given') return plan.sets.length;
  if (plan.method === 'oat') return variedParameters(plan, bounds).length * plan.points;
  if (plan.method === 'morris') return plan.trajectories * (bounds.filter(isFree).length + 1);
  return undefined;
}

/** How many cores a search can keep busy; undefined where all its runs are known at the start. */
export function runsAtOnce(plan: SearchPlan, settings: MethodSettings): number | undefined {
  const sizes: Partial<Record<SearchPlan['method'], number>> = {
    pso: settings.pso.particles,
    parasol: settings.parasol.complexes,
    mcmc: settings.mcmc.chains,
    dds: settings.dds.batchSize,
  };
  return sizes[plan.method];
}
