import { Box, Checkbox, Table, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import type { ParameterRange } from '../../core/api.ts';
import { calibrate } from '../actions/calibrate.ts';
import { Awaited } from '../components/awaited.tsx';
import { ProblemList } from '../components/problem-list.tsx';
import { useCall } from '../engine/use-call.ts';
import { formatSpan } from '../format/numbers.ts';
import { closeDialog } from '../stores/dialog-store.ts';
import { selectedCalibration, useProject, useProjectStore } from '../stores/project-store.ts';
import { openDocument } from '../stores/tabs-store.ts';
import { overridesOf } from '../views/results/frame/overrides-store.ts';
import { FormDialog } from './form-dialog.tsx';

/** The present range in grey, with the new one below it on the same scale. */
function RangeBars({ before, after }: { before?: ParameterRange; after: ParameterRange }): ReactNode {
  const low = Math.min(before?.min ?? after.min, after.min);
  const width = Math.max(before?.max ?? after.max, after.max) - low || 1;
  const bar = ({ min, max }: ParameterRange, colour: string): ReactNode => (
    <Box
      h={5}
      my={2}
      miw={4}
      bdrs={3}
      bg={colour}
      ml={`${(100 * (min - low)) / width}%`}
      w={`${(100 * (max - min)) / width}%`}
    />
  );
  return (
    <Box w={150} aria-hidden>
      {before && bar(before, 'gray.5')}
      {bar(after, 'river.5')}
    </Box>
  );
}

export function NextIterationDialog(): ReactNode {
  const { dir, parameters, revision } = useProject();
  const { name } = useProjectStore(selectedCalibration)!;
  const { isDirty, editParInf, flush } = useProjectStore();
  const [freeze, setFreeze] = useState<string[]>([]);
  // The engine builds on the saved parameters.
  useEffect(() => void flush(), [flush]);
  const next = useCall(
    'nextRanges',
    isDirty ? undefined : { dir, iteration: name, freeze, overrides: overridesOf(dir, name) },
    { version: revision },
  );

  const accept = (): void => editParInf(next.data!.parInfText);
  function review(): void {
    accept();
    openDocument('parameters');
  }
  function run(): void {
    accept();
    void calibrate();
  }

  return (
    <FormDialog
      title={`Next iteration after ${name}`}
      size={860}
      submitLabel="Accept and calibrate"
      canSubmit={next.data !== undefined && !next.loading}
      onSubmit={run}
      alternative={{ label: 'Accept and review', onSubmit: review }}
      onClose={closeDialog}
    >
      <Text size="sm">
        The suggested ranges close in on the best runs. Freeze a parameter at its best value to leave it out of the next
        stage, for example before going from flow to sediment.
      </Text>
      <Awaited call={next}>
        {({ ranges, problems }) => (
          <Box mah="62vh" style={{ overflow: 'auto' }}>
            <Table stickyHeader mb="xs" verticalSpacing={4}>
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>Parameter</Table.Th>
                  <Table.Th>Present range</Table.Th>
                  <Table.Th colSpan={2}>New range</Table.Th>
                  <Table.Th>Freeze</Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {ranges.map((range) => {
                  const { identifier } = range;
                  const before = parameters.find((each) => each.identifier === identifier);
                  const isFrozen = freeze.includes(identifier);
                  return (
                    <Table.Tr key={identifier}>
                      <Table.Td ff="monospace" style={{ overflowWrap: 'anywhere' }}>
                        {identifier}
                      </Table.Td>
                      <Table.Td c="dimmed">{before && formatSpan(before.min, before.max)}</Table.Td>
                      <Table.Td>{formatSpan(range.min, range.max)}</Table.Td>
                      <Table.Td>
                        <RangeBars before={before} after={range} />
                      </Table.Td>
                      <Table.Td>
                        <Checkbox
                          aria-label={`Freeze ${identifier}`}
                          checked={isFrozen}
                          onChange={() =>
                            setFreeze(isFrozen ? freeze.filter((each) => each !== identifier) : [...freeze, identifier])
                          }
                        />
                      </Table.Td>
                    </Table.Tr>
                  );
                })}
              </Table.Tbody>
            </Table>
            <ProblemList problems={problems} />
          </Box>
        )}
      </Awaited>
      {next.problem && freeze.length > 0 && (
        <Checkbox label="Freeze none" checked={false} onChange={() => setFreeze([])} />
      )}
    </FormDialog>
  );
}
