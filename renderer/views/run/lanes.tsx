import { Badge, Group } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { LaneState } from '../../../core/api.ts';
import { formatDuration } from '../../format/numbers.ts';

function describe({ state, run, since }: LaneState, now: number): string {
  if (state !== 'running') return state;
  const seconds = since === undefined ? 0 : Math.floor((now - since) / 1000);
  return `run ${run ?? ''}${seconds > 0 ? `, ${formatDuration(seconds)}` : ''}`;
}

/** What each core is doing. */
export function Lanes({ lanes }: { lanes: readonly LaneState[] }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useInterval(() => setNow(Date.now()), 1000, { autoInvoke: true });
  return (
    <Group component="ul" aria-label="Cores" gap={4} m={0} p={0}>
      {lanes.map((lane, index) => (
        <Badge
          key={index}
          component="li"
          miw={150}
          fw={500}
          color={lane.state === 'running' ? 'river' : 'gray'}
          style={{ justifyContent: 'start' }}
        >
          Core {index + 1}: {describe(lane, now)}
        </Badge>
      ))}
    </Group>
  );
}
