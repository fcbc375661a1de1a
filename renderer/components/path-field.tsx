import { Button, Group, TextInput } from '@mantine/core';
import { IconFileSearch, IconFolderOpen } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { PathRequest } from '../../core/api.ts';
import { choosePath } from '../engine/host.ts';

interface PathFieldProps {
  label: string;
  description?: string;
  placeholder?: string;
  kind: PathRequest['kind'];
  value: string;
  onChange(path: string): void;
  /** Makes a browsed path into the field's value. */
  complete?(chosen: string): string;
}

/** Windows' "Copy as path" adds quotes. */
export const unquote = (path: string): string => path.replace(/^\s*"(.*)"\s*$/, '$1');

export function PathField({
  kind,
  value,
  onChange,
  complete = (chosen) => chosen,
  ...input
}: PathFieldProps): ReactNode {
  const Picture = kind === 'folder' ? IconFolderOpen : IconFileSearch;
  async function browse(): Promise<void> {
    const chosen = await choosePath({ kind, title: input.label, defaultPath: value || undefined });
    if (chosen) onChange(complete(chosen));
  }
  return (
    <Group align="flex-end" gap="xs" wrap="nowrap">
      <TextInput
        flex={1}
        spellCheck={false}
        data-autofocus
        {...input}
        value={value}
        onChange={({ currentTarget }) => onChange(unquote(currentTarget.value))}
      />
      <Button variant="default" leftSection={<Picture size={16} />} onClick={browse}>
        Browse…
      </Button>
    </Group>
  );
}
