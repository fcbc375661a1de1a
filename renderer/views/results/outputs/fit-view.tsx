import { Group, SegmentedControl, Switch } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { fitPlots, fitsOf, type VariableResults } from '../../../../core/api.ts';
import { PlotCard, PlotGrid } from '../../../plot/plot-card.tsx';
import { FiguresRow } from '../frame/figures-row.tsx';
import { ResultsFrame, type ResultsProps } from '../frame/results-frame.tsx';
import { useSeriesChoice } from '../frame/series-choice.tsx';
import { fitFigures } from './band-plot.tsx';
import { NoObservedVariables } from './band-views.tsx';

function FitPlots({ variable, select }: { variable: VariableResults; select: ReactNode }): ReactNode {
  const fits = fitsOf({ variables: [variable] });
  const [role, setRole] = useState<string>();
  const [log, setLog] = useState(false);
  const shown = fits.find((fit) => fit.role === role) ?? fits[0];
  const shownRole = shown?.role;
  const plots = useMemo(() => (shownRole ? fitPlots(variable, shownRole, log) : []), [variable, shownRole, log]);
  return (
    <>
      <Group flex="none">
        {select}
        {fits.length > 1 && (
          <SegmentedControl
            aria-label="Period"
            data={fits.map((fit) => fit.role)}
            value={shownRole}
            onChange={setRole}
          />
        )}
        <Switch label="Log scale" checked={log} onChange={(event) => setLog(event.currentTarget.checked)} />
        {shown && <FiguresRow name={`${variable.name}, ${shown.role.toLowerCase()}`} figures={fitFigures(shown.fit)} />}
      </Group>
      <PlotGrid narrowest={420}>
        {plots.slice(0, 2).map((plot) => (
          <PlotCard key={plot.title} {...plot} />
        ))}
      </PlotGrid>
      {plots.slice(2).map((plot) => (
        <PlotCard key={plot.title} {...plot} height={170} grow />
      ))}
    </>
  );
}

function ChosenFit({ results }: ResultsProps): ReactNode {
  const [variable, select] = useSeriesChoice(results.variables);
  return variable ? <FitPlots variable={variable} select={select} /> : <NoObservedVariables />;
}

export const FitView = (): ReactNode => (
  <ResultsFrame title="Fit of the best run">{(props) => <ChosenFit {...props} />}</ResultsFrame>
);
