import { Accordion, Box, Code, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { countOf } from '../../../core/api.ts';
import { Awaited } from '../../components/awaited.tsx';
import { Section } from '../../components/section.tsx';
import { useCall } from '../../engine/use-call.ts';

interface FailedRunsProps {
  dir: string;
  iteration: string;
  count: number;
}

function RunLog(run: { dir: string; iteration: string; run: number }): ReactNode {
  return (
    <Awaited call={useCall('runLog', run)}>
      {(text) => (
        <Code block mah={180} tabIndex={0} role="group" aria-label={`Log of run ${run.run}`}>
          {text?.trim() || 'The program wrote nothing.'}
        </Code>
      )}
    </Awaited>
  );
}

export function FailedRuns({ dir, iteration, count }: FailedRunsProps): ReactNode {
  const { data: runs = [] } = useCall('failedRuns', count > 0 ? { dir, iteration } : undefined, {
    version: count,
    debounceMs: 200,
  });
  const [open, setOpen] = useState<string | null>(null);
  if (count === 0) return null;
  const shown = runs.length > 0 && runs.length < count ? ` The first ${runs.length} are listed.` : '';
  return (
    <Section
      title={`Failed runs of ${iteration}`}
      description={`${countOf(count, 'run')} failed, left out of every statistic. Open one for its parameters and its log.${shown}`}
    >
      <Box mah={open === null ? 150 : 360} style={{ overflow: 'auto' }}>
        <Accordion
          value={open}
          onChange={setOpen}
          chevronPosition="left"
          transitionDuration={0}
          styles={{ label: { paddingBlock: 5 } }}
        >
          {runs.map(({ run, reason, parameters }) => (
            <Accordion.Item key={run} value={String(run)}>
              <Accordion.Control>
                <Text span size="sm" lineClamp={open === String(run) ? undefined : 1}>
                  <b>Run {run}</b>: {reason}
                </Text>
              </Accordion.Control>
              <Accordion.Panel>
                <Text size="xs" ff="monospace" mb="xs">
                  {parameters
                    .map(({ identifier, value }) => `${identifier}\u00a0=\u00a0${Number(value.toPrecision(6))}`)
                    .join(', ')}
                </Text>
                {open === String(run) && <RunLog dir={dir} iteration={iteration} run={run} />}
              </Accordion.Panel>
            </Accordion.Item>
          ))}
        </Accordion>
      </Box>
    </Section>
  );
}
