import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ProblemList } from '../../components/problem-list.tsx';
import { useCall } from '../../engine/use-call.ts';
import { LeafletMap } from '../map/leaflet-map.tsx';

const NONE: number[] = [];

/** Shows at a glance that it is the right watershed. */
export function OverviewMap({ shapesDir }: { shapesDir: string }): ReactNode {
  const { data: watershed, problem } = useCall('watershed', { shapesDir });
  return (
    <Stack gap={4} flex={1} mih={200}>
      {watershed && <LeafletMap key={shapesDir} watershed={watershed} lit={NONE} />}
      <ProblemList problems={problem ? [problem] : []} />
    </Stack>
  );
}
