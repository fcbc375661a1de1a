import { useCall } from '../../engine/use-call.ts';
import { useProject } from '../../stores/project-store.ts';
import type { Coverage } from '../periods/period-plan.ts';

/** The observations of the project's variables, at their own step. A variable whose file is unreadable is absent. */
export function useCoverage(): Coverage[] {
  const { dir, settings } = useProject();
  const { data } = useCall('outlineObservations', {
    dir,
    files: settings.variables.flatMap(({ observations }) => observations ?? []),
  });
  return settings.variables.flatMap(({ name, observations }) => {
    const outline = data?.find(({ file }) => file === observations)?.outline;
    return outline ? [{ name, outline }] : [];
  });
}
