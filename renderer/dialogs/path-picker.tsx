import { Box, Group, NavLink, Paper, Text, TextInput } from '@mantine/core';
import { IconArrowUp, IconFile, IconFolder, IconHome } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { PathRequest } from '../../core/api.ts';
import { Awaited } from '../components/awaited.tsx';
import { IconButton } from '../components/icon-button.tsx';
import { unquote } from '../components/path-field.tsx';
import { useCall } from '../engine/use-call.ts';
import { FormDialog } from './form-dialog.tsx';

interface PathPickerProps {
  request: PathRequest;
  answer(path: string | undefined): void;
}

/** Browses the folders of the computer that runs the engine. */
export function PathPicker({ request: { kind, title, defaultPath = '' }, answer }: PathPickerProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const listing = useCall(
    'listFolder',
    { path: typed ?? defaultPath, withFiles: kind === 'file' },
    { debounceMs: 120 },
  );
  const path = typed ?? listing.data?.dir ?? '';
  return (
    <FormDialog
      title={title}
      submitLabel="Choose"
      canSubmit={path !== ''}
      onSubmit={() => answer(path)}
      onClose={() => answer(undefined)}
    >
      <Group gap={4} align="flex-end" wrap="nowrap">
        <TextInput
          flex={1}
          label="Path"
          description="On the computer that runs Freshet"
          data-autofocus
          spellCheck={false}
          value={path}
          onChange={({ currentTarget }) => setTyped(unquote(currentTarget.value))}
        />
        <IconButton
          icon={IconArrowUp}
          label="Up one folder"
          disabled={!listing.data?.parent}
          onClick={() => setTyped(listing.data?.parent)}
        />
        <IconButton icon={IconHome} label="Home folder" onClick={() => setTyped(listing.data?.home ?? '')} />
      </Group>
      <Paper withBorder h={320} p={4} style={{ overflow: 'auto' }}>
        <Awaited call={listing}>
          {({ entries, leftOut }) => (
            <Box>
              {entries.map((entry) => (
                <NavLink
                  key={entry.name}
                  component="button"
                  type="button"
                  py={2}
                  label={entry.name}
                  active={entry.path === path}
                  leftSection={entry.isFolder ? <IconFolder size={16} /> : <IconFile size={16} />}
                  onClick={() => setTyped(entry.path)}
                />
              ))}
              <Text size="xs" c="dimmed" p="xs">
                {leftOut > 0 && `${leftOut} more are not shown. Type the start of a name to narrow the list.`}
                {entries.length === 0 && (kind === 'folder' ? 'No folders in here.' : 'Nothing in here.')}
              </Text>
            </Box>
          )}
        </Awaited>
      </Paper>
    </FormDialog>
  );
}
