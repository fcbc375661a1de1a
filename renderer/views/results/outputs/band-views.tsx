import { IconChartAreaLine } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { EmptyState } from '../../../components/empty-state.tsx';
import { ResultsFrame, type ResultsProps } from '../frame/results-frame.tsx';
import { useSeriesChoice } from '../frame/series-choice.tsx';
import { BandPlot, BandStatistics } from './band-plot.tsx';

export function NoObservedVariables(): ReactNode {
  return (
    <EmptyState icon={IconChartAreaLine} title="This iteration has no observed variable">
      Add observations under Calibration Inputs, then run an iteration.
    </EmptyState>
  );
}

function ObservedBands({ results }: ResultsProps): ReactNode {
  const [series, select] = useSeriesChoice(results.variables);
  if (!series) return <NoObservedVariables />;
  return (
    <>
      <BandPlot series={series} select={select} />
      <BandStatistics series={series} />
    </>
  );
}

function UnobservedBands({ results }: ResultsProps): ReactNode {
  const [series, select] = useSeriesChoice(results.unobserved);
  if (series) return <BandPlot series={series} select={select} />;
  return (
    <EmptyState icon={IconChartAreaLine} title="This iteration kept no variable without observations">
      To see the uncertainty of evapotranspiration, soil water or an ungauged reach, add it under Calibration Inputs,
      then run an iteration.
    </EmptyState>
  );
}

export const BandView = (): ReactNode => (
  <ResultsFrame title="95PPU plot">{(props) => <ObservedBands {...props} />}</ResultsFrame>
);

export const UnobservedBandView = (): ReactNode => (
  <ResultsFrame title="95PPU without observations">{(props) => <UnobservedBands {...props} />}</ResultsFrame>
);
