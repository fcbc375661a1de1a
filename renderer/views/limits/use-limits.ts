import { useMemo } from 'react';
import { parseLimitsFile } from '../../../core/api.ts';
import { useProjectStore } from '../../stores/project-store.ts';

/** The project's own limits, with unsaved edits. */
export function useLimits(): ReturnType<typeof parseLimitsFile> & { text: string } {
  const text = useProjectStore(({ session }) => session?.history.present.limitsText ?? '');
  return useMemo(() => ({ text, ...parseLimitsFile(text, 'limits.txt') }), [text]);
}
