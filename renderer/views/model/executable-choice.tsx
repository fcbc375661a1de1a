import { Anchor, Button, Code, Group, Radio, Stack, Text } from '@mantine/core';
import { IconCircleCheck, IconFileSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { ProblemList } from '../../components/problem-list.tsx';
import { choosePath } from '../../engine/host.ts';
import { setSwat, useComputerStore } from '../../stores/computer-store.ts';
import { useExecutable } from './use-executable.ts';

const DOWNLOADS = 'https://swat.tamu.edu/software/swat-executables/';

interface ExecutableChoiceProps {
  /** A folder that may hold its own SWAT. */
  dir?: string;
  demoModel: boolean;
  onDemoModel(demoModel: boolean): void;
  /** The demo model is offered only for a watershed that it was made for. */
  offersDemo: boolean;
}

async function chooseSwat(): Promise<void> {
  const path = await choosePath({ kind: 'file', title: 'Choose the SWAT executable' });
  if (path) await setSwat(path);
}

function SwatLocation({ dir }: { dir?: string }): ReactNode {
  const [search, setSearch] = useState(0);
  const { data, problem } = useExecutable({ dir, demoModel: false }, search);
  const isChosen = useComputerStore(({ swat }) => swat !== undefined);
  return (
    <Stack gap="xs">
      {data && (
        <Group gap={6} wrap="nowrap">
          <IconCircleCheck size={17} color="var(--mantine-color-green-text)" />
          <Text size="sm">
            SWAT was found: <Code>{data.path}</Code>
          </Text>
        </Group>
      )}
      {problem && (
        <>
          <ProblemList problems={[{ ...problem, remedy: undefined }]} />
          <Text size="sm">
            SWAT does not come with Freshet. ArcSWAT and QSWAT install it, usually below <Code>C:\SWAT</Code> under a
            name such as <Code>SWAT_64rel.exe</Code>. You can also download SWAT2012 free of charge from{' '}
            <Anchor href={DOWNLOADS} target="_blank" rel="noreferrer" inherit underline="always">
              swat.tamu.edu
            </Anchor>
            . Use the revision that the model was built with.
          </Text>
        </>
      )}
      <Group gap="xs">
        <Button
          variant={problem ? 'filled' : 'default'}
          leftSection={<IconFileSearch size={16} />}
          onClick={chooseSwat}
        >
          {data ? 'Choose another…' : 'Choose the executable…'}
        </Button>
        {(isChosen || problem) && (
          <Button variant="subtle" onClick={() => setSwat(undefined).then(() => setSearch(search + 1))}>
            Search for it
          </Button>
        )}
      </Group>
    </Stack>
  );
}

export function ExecutableChoice({ dir, demoModel, onDemoModel, offersDemo }: ExecutableChoiceProps): ReactNode {
  return (
    <Stack gap="sm">
      {(offersDemo || demoModel) && (
        <Radio.Group
          aria-label="Program"
          value={demoModel ? 'demo' : 'swat'}
          onChange={(value) => onDemoModel(value === 'demo')}
        >
          <Group gap="xl" align="flex-start">
            <Radio value="swat" label="SWAT" description="The real model, from its executable." />
            <Radio
              value="demo"
              label="Demo model, not SWAT"
              description="A small stand-in for trying Freshet on the synthetic watershed."
            />
          </Group>
        </Radio.Group>
      )}
      {!demoModel && <SwatLocation dir={dir} />}
    </Stack>
  );
}
