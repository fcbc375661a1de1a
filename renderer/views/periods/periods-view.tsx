import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { Awaited } from '../../components/awaited.tsx';
import { Editable } from '../../components/editable.tsx';
import { ProblemList } from '../../components/problem-list.tsx';
import { ViewHeader } from '../../components/view-header.tsx';
import { useCall } from '../../engine/use-call.ts';
import { useProject, useProjectStore } from '../../stores/project-store.ts';
import { useModel } from '../model/use-model.ts';
import { useCoverage } from '../observations/use-coverage.ts';
import { PeriodsForm } from './periods-form.tsx';

export function PeriodsView(): ReactNode {
  const { dir, settings } = useProject();
  const { editSettings } = useProjectStore();
  const coverage = useCoverage();
  const { data: problems = [] } = useCall('checkPeriods', { source: { dir }, settings }, { debounceMs: 300 });
  return (
    <Editable maw={1080}>
      <ViewHeader
        title="Periods"
        description="Observations are matched to the simulation by date, so gaps do no harm."
      />
      <Awaited call={useModel()}>
        {(model) => (
          <Paper withBorder radius="md" p="md">
            <PeriodsForm model={model} coverage={coverage} plan={settings} onChange={editSettings} />
          </Paper>
        )}
      </Awaited>
      <ProblemList problems={problems} />
    </Editable>
  );
}
