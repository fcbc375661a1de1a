import { Button } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { RunTask } from '../../../../core/api.ts';
import { useProject } from '../../../stores/project-store.ts';
import { useIsRunning, useRunStore } from '../../../stores/run-store.ts';

/** Without a task it is disabled. */
export function StartButton({ task, children }: { task: RunTask | undefined; children: ReactNode }): ReactNode {
  const { readOnly } = useProject();
  const isRunning = useIsRunning();
  return (
    <Button
      flex="none"
      leftSection={<IconPlayerPlay size={15} />}
      disabled={!task || readOnly || isRunning}
      onClick={() => task && useRunStore.getState().start(task)}
    >
      {children}
    </Button>
  );
}
