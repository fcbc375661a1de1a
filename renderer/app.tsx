import { Center, Loader, MantineProvider } from '@mantine/core';
import { useColorScheme } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { type ReactNode, useEffect, useState } from 'react';
import { startUp } from './actions/start-up.ts';
import { ErrorBoundary } from './components/error-boundary.tsx';
import { Dialogs } from './dialogs/dialogs.tsx';
import { StartPage } from './frame/start-page.tsx';
import { useFolderDrop } from './frame/use-folder-drop.ts';
import { useShortcuts } from './frame/use-shortcuts.ts';
import { Workbench } from './frame/workbench.tsx';
import { useProjectStore } from './stores/project-store.ts';
import { useWindowStore } from './stores/window-store.ts';
import { cssVariablesResolver, theme } from './theme.ts';

function Page(): ReactNode {
  const hasProject = useProjectStore(({ project }) => project !== undefined);
  const [isUp, setUp] = useState(false);
  useEffect(() => void startUp().finally(() => setUp(true)), []);
  useShortcuts();
  useFolderDrop();
  if (hasProject) return <Workbench />;
  return isUp ? (
    <StartPage />
  ) : (
    <Center h="100%">
      <Loader size="sm" />
    </Center>
  );
}

export function App(): ReactNode {
  const systemScheme = useColorScheme('light', { getInitialValueInEffect: false });
  const colorScheme = useWindowStore((state) => state.colorScheme) ?? systemScheme;
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariablesResolver} forceColorScheme={colorScheme}>
      <Notifications position="bottom-center" limit={3} style={{ marginBottom: 24 }} />
      <Page />
      <ErrorBoundary>
        <Dialogs />
      </ErrorBoundary>
    </MantineProvider>
  );
}
