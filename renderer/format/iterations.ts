import type { IterationSummary } from '../../core/api.ts';

export const METHOD_NAMES: Record<IterationSummary['method'], string> = {
  sufi2: 'SUFI-2',
  pso: 'PSO',
  glue: 'GLUE',
  parasol: 'ParaSol',
  mcmc: 'MCMC',
  dds: 'DDS',
  given: 'listed sets',
  oat: 'one at a time',
  morris: 'Morris',
};

export function describeIteration({ name, label, method, purpose, finished }: IterationSummary): string {
  const kind = purpose === 'validation' || purpose === 'trial' ? purpose : METHOD_NAMES[method];
  return `${label ? `${label} (${name})` : name} · ${kind}${finished ? '' : ', unfinished'}`;
}
