import { throwIfBlocking } from '../base/problem.ts';
import { checkSearch } from './check-search.ts';
import { createDds } from './dds.ts';
import { createMcmc } from './mcmc/search.ts';
import type { MethodSettings } from './method-settings.ts';
import { morrisTrajectory } from './morris.ts';
import { oatSets } from './one-at-a-time.ts';
import { createParasol } from './parasol/search.ts';
import { createPso } from './pso.ts';
import { createRandom } from './random.ts';
import { latinHypercube, randomPoints } from './sampling.ts';
import type { Search, SearchProblem } from './search.ts';
import type { SearchPlan } from './search-plan.ts';
import { createSpace, type Point } from './space.ts';
import { listedSearch } from './stepwise-search.ts';

export { checkSearch } from './check-search.ts';
export { plannedRuns, runsAtOnce } from './search-size.ts';

/** Throws a UserError for what `checkSearch` reports as an error. */
export function createSearch(plan: SearchPlan, settings: MethodSettings, problem: SearchProblem): Search {
  throwIfBlocking(checkSearch(plan, settings, problem));
  const { bounds, budget } = problem;
  const { dimensions, valuesAt } = createSpace(bounds);
  const random = createRandom(problem.seed);
  const searchAt = (points: Point[]): Search => listedSearch(budget, points.map(valuesAt));

  switch (plan.method) {
    case 'sufi2':
      return searchAt(latinHypercube(budget, dimensions, random));
    case 'glue':
      return searchAt(
        (settings.glue.sampling === 'random' ? randomPoints : latinHypercube)(budget, dimensions, random),
      );
    case 'pso':
      return createPso(settings.pso, problem, plan.start);
    case 'parasol':
      return createParasol(settings.parasol, problem);
    case 'mcmc':
      return createMcmc(settings.mcmc, problem, plan.start);
    case 'dds':
      return createDds(settings.dds, problem, plan.start);
    case 'given':
      return listedSearch(budget, plan.sets);
    case 'oat':
      return listedSearch(budget, oatSets(plan, bounds));
    case 'morris':
      return searchAt(
        Array.from({ length: plan.trajectories }, () => morrisTrajectory(dimensions, plan.levels, random)).flat(),
      );
  }
}
