import { Button, Code, Group, Mark, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FILE_OF_PART, textOfPart } from '../stores/draft.ts';
import { type Conflict, useProjectStore } from '../stores/project-store.ts';
import { Dialog } from './dialog.tsx';

function showFirstDifference(block: HTMLElement | null): void {
  block?.querySelector('mark')?.scrollIntoView({ block: 'center' });
}

/** Marks the lines that the other version lacks. */
function Version({ title, text, other }: { title: string; text: string; other: string }): ReactNode {
  const shared = new Set(other.split('\n').map((line) => line.trim()));
  return (
    <Stack gap={4} miw={0}>
      <Text size="xs" fw={600}>
        {title}
      </Text>
      <Code ref={showFirstDifference} block h={260} tabIndex={0} role="group" aria-label={title}>
        {text.split(/\r?\n/).map((line, index) => (
          <div key={index}>{shared.has(line.trim()) ? line || ' ' : <Mark>{line}</Mark>}</div>
        ))}
      </Code>
    </Stack>
  );
}

export function ConflictDialog({ parts, copiesDir }: Conflict): ReactNode {
  const { session, resolveConflict } = useProjectStore();
  if (!session) return null;
  const files = parts.map((part) => FILE_OF_PART[part]).join(' and ');
  return (
    <Dialog
      title={`${files} changed outside Freshet`}
      size={1100}
      withCloseButton={false}
      closeOnEscape={false}
      onClose={() => undefined}
    >
      <Stack gap="sm">
        <Text size="sm">
          You were editing it here at the same time. Choose the version to go on with; Undo brings the other one back.
          {copiesDir && ` Both are also kept in ${copiesDir}.`}
        </Text>
        {parts.map((part) => {
          const [mine, theirs] = [textOfPart(session.history.present, part), textOfPart(session.stored, part)];
          return (
            <SimpleGrid key={part} cols={2}>
              <Version title={`${FILE_OF_PART[part]} in this window`} text={mine} other={theirs} />
              <Version title={`${FILE_OF_PART[part]} on disk`} text={theirs} other={mine} />
            </SimpleGrid>
          );
        })}
        <Group grow>
          <Button variant="default" onClick={() => resolveConflict('mine')}>
            Keep my version
          </Button>
          <Button variant="default" onClick={() => resolveConflict('theirs')}>
            Take the version on disk
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
