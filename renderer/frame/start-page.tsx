import { Box, Button, Group, Loader, Stack, Text, ThemeIcon, Title, UnstyledButton } from '@mantine/core';
import { type Icon, IconArrowLeft, IconFlask, IconFolderOpen, IconHelp, IconPlus, IconX } from '@tabler/icons-react';
import { type ReactNode, Suspense, useState } from 'react';
import { chooseProject, newProject, openDemo, openPath } from '../actions/project-actions.ts';
import { IconButton } from '../components/icon-button.tsx';
import { Logo } from '../components/logo.tsx';
import { api } from '../engine/client.ts';
import { isDesktop } from '../engine/host.ts';
import { useCall } from '../engine/use-call.ts';
import { attempt } from '../stores/log-store.ts';
import { closeDocument, openHelp, type Tab, useTabsStore } from '../stores/tabs-store.ts';
import { HelpDocument } from './document-registry.ts';
import frame from './frame.module.css';
import classes from './start-page.module.css';
import { ThemeButton } from './theme-button.tsx';

const SHOWN_PROJECTS = 7;

interface ChoiceProps {
  icon: Icon;
  title: string;
  children: string;
  onChoose(): Promise<void>;
}

function Choice({ icon: Picture, title, children, onChoose }: ChoiceProps): ReactNode {
  const [isBusy, setBusy] = useState(false);
  function choose(): void {
    if (isBusy) return;
    setBusy(true);
    void onChoose().finally(() => setBusy(false));
  }
  return (
    <div className={classes.choice}>
      <ThemeIcon variant="light" size={40} radius="md">
        {isBusy ? <Loader size={18} /> : <Picture size={22} />}
      </ThemeIcon>
      <div>
        <UnstyledButton className={classes.choiceTitle} onClick={choose}>
          {title}
        </UnstyledButton>
        <Text size="xs" c="dimmed">
          {children}
        </Text>
      </div>
    </div>
  );
}

function RecentProjects(): ReactNode {
  const [forgotten, setForgotten] = useState(0);
  const { data } = useCall('recentProjects', {}, { version: forgotten });
  async function forget(dir: string): Promise<void> {
    await attempt('The list was not changed', () => api.forgetProject({ dir }));
    setForgotten(forgotten + 1);
  }
  if (data?.length === 0) {
    return (
      <Text size="sm" c="dimmed">
        None yet. To see how a calibration goes, open the demo and press Calibrate.
        {isDesktop && ' You can also drop a folder on this window.'}
      </Text>
    );
  }
  return data?.slice(0, SHOWN_PROJECTS).map(({ dir, name, exists }) => (
    <Group key={dir} gap={4} wrap="nowrap" ml={-8}>
      <UnstyledButton className={classes.recent} title={dir} onClick={() => openPath(dir)}>
        <Text span display="block" size="sm" fw={500} truncate>
          {name}
          {!exists && ' (not found)'}
        </Text>
        <Text span display="block" size="xs" c="dimmed" truncate>
          {dir}
        </Text>
      </UnstyledButton>
      <IconButton icon={IconX} label={`Take ${name} off the list`} onClick={() => forget(dir)} />
    </Group>
  ));
}

function HelpPage({ params }: Tab): ReactNode {
  return (
    <div className={frame.frame}>
      <header className={frame.toolbar}>
        <Button
          variant="subtle"
          color="gray"
          leftSection={<IconArrowLeft size={16} />}
          onClick={() => closeDocument('help')}
        >
          Back to the start page
        </Button>
      </header>
      <main className={frame.document}>
        <Suspense>
          <HelpDocument params={params} />
        </Suspense>
      </main>
    </div>
  );
}

export function StartPage(): ReactNode {
  const help = useTabsStore(({ tabs }) => tabs.find(({ id }) => id === 'help'));
  if (help) return <HelpPage {...help} />;
  return (
    <main className={classes.page}>
      <div className={classes.content}>
        <Group gap="md" wrap="nowrap" style={{ gridColumn: '1 / -1' }}>
          <Logo size={60} />
          <Box>
            <Title order={1}>Freshet</Title>
            <Text c="dimmed">Calibration and uncertainty analysis for SWAT models</Text>
          </Box>
        </Group>
        <Stack gap="xs">
          <Title order={2} size="h3">
            Start
          </Title>
          <Choice icon={IconPlus} title="New project" onChoose={newProject}>
            From a TxtInOut folder and a file of observations
          </Choice>
          <Choice icon={IconFolderOpen} title="Open a project" onChoose={chooseProject}>
            One of Freshet's, or a SWAT-CUP project as it is
          </Choice>
          <Choice icon={IconFlask} title="Open the demo" onChoose={openDemo}>
            A synthetic watershed with a demo model, not SWAT
          </Choice>
        </Stack>
        <Stack gap={0}>
          <Title order={2} size="h3" mb={6}>
            Recent projects
          </Title>
          <RecentProjects />
        </Stack>
      </div>
      <Group gap={0} pos="absolute" top={8} right={10}>
        <ThemeButton />
        <IconButton icon={IconHelp} label="Help" shortcut="F1" onClick={() => openHelp('first-calibration')} />
      </Group>
    </main>
  );
}
