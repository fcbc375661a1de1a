import { useComputedColorScheme } from '@mantine/core';
import { IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { runCommand } from '../actions/commands.ts';
import { IconButton } from '../components/icon-button.tsx';

export function ThemeButton(): ReactNode {
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <IconButton
      icon={isDark ? IconSun : IconMoon}
      label={isDark ? 'Light theme' : 'Dark theme'}
      onClick={() => runCommand('toggle-theme')}
    />
  );
}
