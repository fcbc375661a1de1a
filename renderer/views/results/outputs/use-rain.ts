import type { SeriesResults, Values } from '../../../../core/api.ts';
import { useCall } from '../../../engine/use-call.ts';
import { useProject } from '../../../stores/project-store.ts';

const KEPT_ANSWERS = 20;
const answers = new Map<string, Values | null>();

/** Remembered, so that a plot is not drawn first without its rain and then again. */
export function useRain({ output, axis }: SeriesResults): { rain?: Values; loading: boolean } {
  const request = { dir: useProject().dir, output, axis };
  const key = JSON.stringify(request);
  const { data, loading } = useCall('upstreamRain', answers.has(key) ? undefined : request);
  if (!loading && data !== undefined) {
    if (answers.size >= KEPT_ANSWERS) answers.delete(answers.keys().next().value!);
    answers.set(key, data);
  }
  return { rain: answers.get(key) ?? undefined, loading };
}
