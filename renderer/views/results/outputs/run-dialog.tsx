import { Group, Modal, Stack, Text } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { type ReactNode, useMemo, useState } from 'react';
import { formatValue, goalNameOf, lossOf, type ShownResults } from '../../../../core/api.ts';
import { IconButton } from '../../../components/icon-button.tsx';
import { ProblemList } from '../../../components/problem-list.tsx';
import { useCall } from '../../../engine/use-call.ts';
import { useProject } from '../../../stores/project-store.ts';
import { FiguresRow } from '../frame/figures-row.tsx';
import { useSeriesChoice } from '../frame/series-choice.tsx';
import { BandPlot } from './band-plot.tsx';

interface RunDetailsProps {
  results: ShownResults;
  run: number;
  show(run: number): void;
}

function RunDetails({ results, run, show }: RunDetailsProps): ReactNode {
  const { dir } = useProject();
  const { iteration, objective, parameters } = results;
  const [series, select] = useSeriesChoice([...results.variables, ...results.unobserved]);
  const answer = useCall(
    'runSeries',
    series && { dir, iteration, series: series.name, axis: series.axis, runs: [run] },
  );
  const values = answer.loading ? undefined : answer.data?.[0];
  const line = useMemo(() => values && { run, values }, [run, values]);
  const ranked = useMemo(() => {
    const loss = (goal: number | null): number => (goal === null ? Number.MAX_VALUE : lossOf(objective, goal));
    return [...results.runs].sort((a, b) => loss(a.goal) - loss(b.goal));
  }, [results.runs, objective]);
  const rank = ranked.findIndex((candidate) => candidate.run === run);
  const shown = ranked[rank];
  if (!shown)
    return (
      <Text size="sm">
        Run {run} has no results in {iteration}.
      </Text>
    );
  const step = (by: number): void => show((ranked[rank + by] ?? shown).run);
  return (
    <Stack gap="xs" aria-busy={answer.loading}>
      <Group gap="xs">
        <FiguresRow
          name="Goal"
          figures={[
            { label: goalNameOf(results), value: formatValue(shown.goal) },
            { label: 'Rank', value: `${rank + 1} of ${ranked.length}` },
          ]}
        />
        <IconButton icon={IconChevronLeft} label="Next better run" onClick={() => step(-1)} />
        <IconButton icon={IconChevronRight} label="Next poorer run" onClick={() => step(1)} />
      </Group>
      {answer.problem && <ProblemList problems={[answer.problem]} />}
      {series && <BandPlot series={series} select={select} run={line} height={400} />}
      <Group gap="2px 16px" role="group" aria-label="Parameter values">
        {parameters.map(({ identifier }, column) => (
          <Text key={identifier} size="xs" c="dimmed">
            {identifier}{' '}
            <Text span inherit fw={600} c="var(--mantine-color-text)">
              {formatValue(shown.values[column])}
            </Text>
          </Text>
        ))}
      </Group>
    </Stack>
  );
}

/** The function that shows one run's hydrograph, and the dialog that it opens. */
export function useRunDialog(results: ShownResults): [(run: number) => void, ReactNode] {
  const [run, setRun] = useState<number>();
  return [
    setRun,
    <Modal key="run" opened={run !== undefined} onClose={() => setRun(undefined)} title={`Run ${run}`} size={1100}>
      {run !== undefined && <RunDetails results={results} run={run} show={setRun} />}
    </Modal>,
  ];
}
