import { Button, type ButtonProps, Menu, Text, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { type CommandName, obstacleTo, runCommand, SHORTCUTS } from '../actions/commands.ts';
import { useProjectStore } from '../stores/project-store.ts';
import { useIsRunning } from '../stores/run-store.ts';

interface CommandProps {
  command: CommandName;
  icon: Icon;
  children: string;
}

function useObstacle(command: CommandName): string | undefined {
  useIsRunning();
  return useProjectStore(() => obstacleTo(command));
}

/** One that cannot be used stays focusable, and its tooltip says why. */
export function CommandButton({
  command,
  icon: Picture,
  hint,
  ...button
}: CommandProps & ButtonProps & { hint: string }): ReactNode {
  const obstacle = useObstacle(command);
  const keys = SHORTCUTS[command];
  return (
    <Tooltip label={obstacle ?? (keys ? `${hint} (${keys})` : hint)}>
      <Button
        px={10}
        leftSection={<Picture size={16} />}
        styles={{ section: { marginInlineEnd: 6 } }}
        aria-disabled={obstacle !== undefined}
        data-disabled={obstacle !== undefined || undefined}
        onClick={() => obstacle === undefined && runCommand(command)}
        {...button}
      />
    </Tooltip>
  );
}

export function CommandItem({ command, icon: Picture, children }: CommandProps): ReactNode {
  return (
    <Menu.Item
      leftSection={<Picture size={16} />}
      rightSection={
        <Text span size="xs" c="dimmed" aria-hidden>
          {SHORTCUTS[command]}
        </Text>
      }
      disabled={useObstacle(command) !== undefined}
      onClick={() => runCommand(command)}
    >
      {children}
    </Menu.Item>
  );
}
