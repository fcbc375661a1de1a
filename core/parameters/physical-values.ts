import type { ModelIndex } from '../swat/model/model-types.ts';
import { type EditSummary, summariseEdits } from './edit-log.ts';
import { planEdits } from './edit-plan.ts';
import type { Limits } from './limits-file.ts';

/** What a parameter set means in the model's own units: for each identifier, its values before and after. */
export const physicalValues = (
  model: ModelIndex,
  identifiers: readonly string[],
  values: ArrayLike<number>,
  limits: Limits,
): EditSummary[] => summariseEdits(planEdits(model, identifiers, limits), values);
