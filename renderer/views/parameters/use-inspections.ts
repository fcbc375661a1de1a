import type { ModelSource, ParameterRange, RangeInspection } from '../../../core/api.ts';
import { useCall } from '../../engine/use-call.ts';
import { useProjectStore } from '../../stores/project-store.ts';

/** What each range would do to the model. While the engine works, a row keeps the last answer for its identifier. */
export function useInspections(
  source: ModelSource,
  rows: readonly ParameterRange[],
): (position: number) => RangeInspection | undefined {
  const version = useProjectStore(({ session }) => session?.stored.limitsText);
  const ranges = rows.map(({ identifier, min, max }) => ({ identifier, min, max }));
  const { data } = useCall('inspectRanges', ranges.length > 0 ? { source, ranges } : undefined, {
    debounceMs: 200,
    version,
  });
  return (position) => {
    const identifier = rows[position]?.identifier;
    return data?.[position]?.identifier === identifier
      ? data?.[position]
      : data?.find((each) => each.identifier === identifier);
  };
}
