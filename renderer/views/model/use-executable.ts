import { type CallState, type ResultOf, useCall } from '../../engine/use-call.ts';
import { useComputerStore } from '../../stores/computer-store.ts';

/** The program that a run would start. Change `search` to look again. */
export function useExecutable(
  project: { dir?: string; demoModel: boolean },
  search = 0,
): CallState<ResultOf<'findSwat'>> {
  const swat = useComputerStore((state) => state.swat);
  return useCall('findSwat', project, { version: `${swat} ${search}` });
}
