import * as z from 'zod';
import { METHODS } from './method-settings.ts';

const parameterSet = z.array(z.number());

/** Which search an iteration makes. With the frozen method settings and the seed, it fixes every run. */
export const searchPlanSchema = z.discriminatedUnion('method', [
  z.object({ method: z.enum(METHODS), start: parameterSet.optional() }),
  /** Listed sets: a par_val.txt, a trial run, or another method's good sets with their weights. */
  z.object({ method: z.literal('given'), sets: z.array(parameterSet), weights: z.array(z.number()).optional() }),
  /** One at a time: `points` values of each varied parameter (by position), with the others held at `base`. */
  z.object({ method: z.literal('oat'), base: parameterSet, varied: z.array(z.int().min(0)), points: z.int().min(2) }),
  z.object({ method: z.literal('morris'), trajectories: z.int().min(2), levels: z.int().min(2) }),
]);
export type SearchPlan = z.infer<typeof searchPlanSchema>;
