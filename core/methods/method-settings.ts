import { z } from 'zod';

export const METHODS = ['sufi2', 'pso', 'glue', 'parasol', 'mcmc', 'dds'] as const;
export type MethodName = (typeof METHODS)[number];

/** Each method's settings, as stored in freshet.json. Every field has a default. */
export const methodSettingsSchema = z.object({
  sufi2: z
    .object({ stopPFactor: z.number().min(0).max(1).optional(), stopRFactor: z.number().positive().optional() })
    .prefault({}),
  pso: z
    .object({
      particles: z.int().min(2).default(20),
      iterations: z.int().min(1).optional(),
      stopAtGoal: z.number().optional(),
      startFromBest: z.boolean().default(false),
    })
    .prefault({}),
  glue: z.object({}).prefault({}),
  parasol: z.object({}).prefault({}),
  mcmc: z.object({ startFromBest: z.boolean().default(false) }).prefault({}),
  dds: z.object({ startFromBest: z.boolean().default(false) }).prefault({}),
});
export type MethodSettings = z.infer<typeof methodSettingsSchema>;
