import * as z from 'zod';
import { STOP_REASONS } from '../search.ts';

const numbers = z.array(z.number());

/** The lists have one item for each step. A jump out of range is a step without a run. */
const chainTraceSchema = z.object({
  /** The run that the chain stands on, counted from 1 in the order asked. */
  runs: numbers,
  logPrior: numbers,
  logLikelihood: numbers,
  /** A list for each estimated part, variable by variable. */
  errorModel: z.array(numbers),
  /** Steps at the start that are no sample of the posterior. */
  burnIn: z.int().min(0),
});
export type ChainTrace = z.infer<typeof chainTraceSchema>;

export const mcmcTraceSchema = z.object({ stop: z.enum(STOP_REASONS).optional(), chains: z.array(chainTraceSchema) });
export type McmcTrace = z.infer<typeof mcmcTraceSchema>;
