import { Stack, type StackProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useProject } from '../stores/project-store.ts';

/** The body of a form. Every control in it is disabled while the project is read-only. */
export function Editable({ locked = false, ...props }: StackProps & { locked?: boolean }): ReactNode {
  const { readOnly } = useProject();
  return (
    <Stack
      gap="sm"
      m={0}
      p={0}
      bd={0}
      miw={0}
      renderRoot={(root) => <fieldset disabled={readOnly || locked} {...root} />}
      {...props}
    />
  );
}
