import { type IterationSummary, METHOD_NAMES } from '../../core/api.ts';

export function describeIteration({ name, label, method, purpose, finished }: IterationSummary): string {
  const kind = purpose === 'validation' || purpose === 'trial' ? purpose : METHOD_NAMES[method];
  return `${label ? `${label} (${name})` : name} · ${kind}${finished ? '' : ', unfinished'}`;
}
