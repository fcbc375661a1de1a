import { Button, Menu, Text } from '@mantine/core';
import {
  IconChevronDown,
  IconFileExport,
  IconFileText,
  IconFileTypePdf,
  IconFolderOpen,
  IconFolderSearch,
  IconPackageExport,
  IconPlus,
  IconX,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Logo } from '../components/logo.tsx';
import { showInFolder } from '../engine/host.ts';
import { useProject } from '../stores/project-store.ts';
import { CommandItem } from './command-controls.tsx';

export function ProjectMenu(): ReactNode {
  const { name, dir } = useProject();
  return (
    <Menu position="bottom-start" width={280}>
      <Menu.Target>
        <Button
          variant="subtle"
          color="gray"
          px={6}
          w={233}
          justify="flex-start"
          aria-label={`Project menu: ${name}`}
          leftSection={<Logo size={22} />}
          rightSection={<IconChevronDown size={14} />}
        >
          <Text span truncate fw={600} size="sm">
            {name}
          </Text>
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <CommandItem command="new-project" icon={IconPlus}>
          New project…
        </CommandItem>
        <CommandItem command="open-project" icon={IconFolderOpen}>
          Open a project…
        </CommandItem>
        <Menu.Item leftSection={<IconFolderSearch size={16} />} onClick={() => showInFolder(dir)}>
          Show the project's folder
        </Menu.Item>
        <Menu.Divider />
        <CommandItem command="report" icon={IconFileText}>
          Save the report as HTML…
        </CommandItem>
        <CommandItem command="report-pdf" icon={IconFileTypePdf}>
          Save the report as PDF…
        </CommandItem>
        <CommandItem command="export-best" icon={IconFileExport}>
          Export the best run…
        </CommandItem>
        <CommandItem command="export-swatcup" icon={IconPackageExport}>
          Export as a SWAT-CUP project…
        </CommandItem>
        <Menu.Divider />
        <CommandItem command="close-project" icon={IconX}>
          Close the project
        </CommandItem>
      </Menu.Dropdown>
    </Menu>
  );
}
