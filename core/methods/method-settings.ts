import * as z from 'zod';

export const METHODS = ['sufi2', 'pso', 'glue', 'parasol', 'mcmc', 'dds'] as const;
export type MethodName = (typeof METHODS)[number];

/** The window's forms are generated from these labels. */
const labelled = <Schema extends z.ZodType>(schema: Schema, title: string, description: string): Schema =>
  schema.meta({ title, description });

const choice = <const Value extends string>(
  options: Record<Value, string>,
  standard: NoInfer<Value>,
  title: string,
  description: string,
): z.ZodDefault<z.ZodType<Value, Value>> => {
  const values: z.ZodType<Value, Value> = z.enum(Object.keys(options)) as z.ZodType as z.ZodType<Value, Value>;
  return values.default(standard as z.util.NoUndefined<Value>).meta({ title, description, options });
};

const startFromBest = labelled(
  z.boolean().default(false),
  'Start from the earlier best',
  'Begin at the best parameter set of the latest calibration, instead of at random.',
);

const sufi2 = z.object({
  stopPFactor: labelled(
    z.number().min(0).max(1).optional(),
    'Stop at p-factor',
    'When several iterations run unattended, stop once the band holds at least this share of the observations. 0.7 is usual for flow.',
  ),
  stopRFactor: labelled(
    z.number().positive().optional(),
    'Stop at r-factor',
    'When several iterations run unattended, stop once the band is at most this wide. Below 1.5 is usual for flow.',
  ),
});

const pso = z.object({
  particles: labelled(
    z.int().min(2).default(16),
    'Particles',
    'Parameter sets that move together. They run at the same time, so up to this many cores are used.',
  ),
  iterations: labelled(
    z.int().min(1).optional(),
    'Iterations',
    'How often each particle is run. Leave it empty to go on until the runs are used up.',
  ),
  inertia: labelled(
    z.number().min(0).max(1.2).default(0.5),
    'Inertia',
    'The share of its speed that a particle keeps. More searches wider; less settles sooner.',
  ),
  ownLearning: labelled(
    z.number().min(0).max(4).default(1.5),
    'Learning from its own best (c1)',
    'How strongly a particle is drawn back to the best place it has found.',
  ),
  swarmLearning: labelled(
    z.number().min(0).max(4).default(1.5),
    "Learning from the swarm's best (c2)",
    'How strongly a particle is drawn to the best place any particle has found.',
  ),
  speedLimit: labelled(
    z.number().positive().max(1).default(0.3),
    'Speed limit',
    "The largest move in one iteration, as a share of the parameter's range.",
  ),
  stopAtGoal: labelled(
    z.number().optional(),
    'Stop at goal',
    'Stop once a run reaches this value of the objective. Leave it empty to use every run.',
  ),
  startFromBest,
});

const glue = z.object({
  sampling: choice(
    { random: 'Random', 'latin-hypercube': 'Latin hypercube' },
    'random',
    'Sampling',
    'Random is the classic GLUE. A Latin hypercube covers each range more evenly.',
  ),
  likelihood: choice(
    { goal: "The project's objective", 'joined-ns': 'NS of all variables joined (as SWAT-CUP)' },
    'goal',
    'Likelihood',
    'What is compared with the behavioural threshold and weights the runs. In a joined series, the variable with the largest values dominates.',
  ),
  percentile: labelled(
    z.number().gt(0).lt(0.5).default(0.025),
    'Lower quantile',
    'For modelquant.out: 0.025 gives the 2.5 and 97.5 % limits. The plotted band is always the 95 % one.',
  ),
});

const parasol = z.object({
  sumOfSquares: choice(
    { ssq: 'SSQ (value against value)', ssqr: 'SSQR (after ranking)' },
    'ssq',
    'Sum of squares',
    "What ParaSol minimises, whatever the project's objective. SSQR fits the duration curve and ignores timing.",
  ),
  limit: choice(
    { 'chi-square': 'Chi-square', bayesian: 'Bayesian' },
    'chi-square',
    'Limit for good runs',
    'The statistics that separate good runs from the others.',
  ),
  probability: labelled(
    z.literal([90, 95, 97.5]).default(95),
    'Probability (%)',
    'The confidence level of that limit.',
  ),
  complexes: labelled(
    z.int().min(1).default(4),
    'Complexes',
    'Groups of parameter sets that evolve side by side, so up to this many cores are used. More search wider and need more runs.',
  ),
  pointsPerComplex: labelled(
    z.int().min(3).optional(),
    'Points in a complex',
    'Leave it empty for twice the number of parameters, plus one.',
  ),
  pointsPerSubComplex: labelled(
    z.int().min(2).optional(),
    'Points in a sub-complex',
    'Leave it empty for the number of parameters, plus one.',
  ),
  evolutionSteps: labelled(
    z.int().min(1).optional(),
    'Steps between shuffles',
    'Leave it empty for twice the number of parameters, plus one.',
  ),
  stallLoops: labelled(
    z.int().min(1).default(5),
    'Loops without improvement',
    'The search stops when this many loops together bring less than the required improvement.',
  ),
  requiredChange: labelled(
    z.number().min(0).max(1).default(0.01),
    'Required improvement',
    'As a share of the criterion: 0.01 is 1 %. With 0 the search uses every run.',
  ),
});

const mcmcParameter = z.object({
  identifier: labelled(z.string().min(1), 'Parameter', 'As written in the parameter list.'),
  start: labelled(z.number().optional(), 'Start', 'Where the chains begin. Leave it empty for a random start.'),
  jump: labelled(
    z.number().positive().optional(),
    'Jump',
    "The standard deviation of a jump, in the parameter's unit.",
  ),
  prior: choice(
    { uniform: 'Uniform', normal: 'Normal', lognormal: 'Lognormal' },
    'uniform',
    'Prior',
    "What is believed before calibrating. It is cut off at the parameter's range.",
  ),
  mean: labelled(z.number().optional(), 'Prior mean', 'For a normal or lognormal prior.'),
  sd: labelled(z.number().positive().optional(), 'Prior standard deviation', 'For a normal or lognormal prior.'),
});

const mcmc = z.object({
  chains: labelled(
    z.int().min(1).default(4),
    'Chains',
    'They share the runs and advance side by side, so up to this many cores are used. Convergence is judged by comparing them.',
  ),
  burnIn: labelled(
    z.number().min(0).max(0.9).default(0.5),
    'Burn-in',
    'The share of the runs spent on finding the posterior. They are left out of the band and the ranges.',
  ),
  jump: labelled(
    z.number().positive().max(1).default(0.05),
    'Jump size',
    "The standard deviation of a jump, as a share of each parameter's range.",
  ),
  adaptJumps: labelled(
    z.boolean().default(true),
    'Adapt jumps during burn-in',
    'Learn the size and direction of jumps from the chains. Switched off, jumps stay as given.',
  ),
  lambda1: labelled(
    z.number().min(0).max(1).default(0.5),
    'Box-Cox power (λ1)',
    '1 leaves values as they are, 0.5 is like a square root, 0 is a logarithm. Lower gives low flows more say.',
  ),
  estimateLambda1: labelled(
    z.boolean().default(false),
    'Estimate λ1',
    'Sample it between 0 and 1 for each variable, at no cost in runs.',
  ),
  lambda2: labelled(
    z.number().min(0).optional(),
    'Box-Cox offset (λ2)',
    "Added before transforming, so that zeros can be used. Leave it empty for 1 % of each variable's observed mean.",
  ),
  estimateLambda2: labelled(
    z.boolean().default(false),
    'Estimate λ2',
    "Sample it between 0.1 and 100 % of each variable's observed mean, at no cost in runs.",
  ),
  sigma: labelled(
    z.number().positive().optional(),
    'Standard deviation of errors (σ)',
    'After transforming. Leave it empty to estimate it for each variable.',
  ),
  startFromBest,
  parameters: labelled(
    z.array(mcmcParameter).default([]),
    'Priors, starts and jumps',
    'A parameter that is not listed has a uniform prior over its range.',
  ),
});

const dds = z.object({
  batchSize: labelled(
    z.int().min(1).default(4),
    'Runs at a time',
    'Up to this many cores are used. A smaller batch gets a little more out of each run.',
  ),
  neighbourhood: labelled(
    z.number().positive().max(1).default(0.2),
    'Step size (r)',
    "The standard deviation of a step, as a share of the parameter's range. 0.2 seldom needs changing.",
  ),
  startFromBest,
});

/** Each method's settings, as stored in freshet.json. Every field has a default or may be left out. */
export const methodSettingsSchema = z.object({
  sufi2: labelled(
    sufi2.prefault({}),
    'SUFI-2',
    'Samples the ranges evenly and narrows them, iteration by iteration. Gives a 95PPU band.',
  ),
  pso: labelled(pso.prefault({}), 'PSO', 'A swarm of parameter sets homes in on the best fit. An optimiser.'),
  glue: labelled(
    glue.prefault({}),
    'GLUE',
    'Samples the ranges at random and weights the runs that reach the behavioural threshold. Needs thousands of runs.',
  ),
  parasol: labelled(
    parasol.prefault({}),
    'ParaSol',
    'Optimises with SCE-UA, then keeps the runs that are statistically as good as the best.',
  ),
  mcmc: labelled(
    mcmc.prefault({}),
    'MCMC',
    'Samples the Bayesian posterior of the parameters. Needs many thousands of runs.',
  ),
  dds: labelled(dds.prefault({}), 'DDS', 'Finds a good fit in few runs, for slow models. An optimiser.'),
});
export type MethodSettings = z.infer<typeof methodSettingsSchema>;
