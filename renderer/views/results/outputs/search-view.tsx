import { type ReactNode, useMemo } from 'react';
import { methodExhibits, progressPlot } from '../../../../core/api.ts';
import { ExhibitList } from '../frame/exhibit-list.tsx';
import { ResultsFrame, type ResultsProps } from '../frame/results-frame.tsx';
import { useRunDialog } from './run-dialog.tsx';

function Search({ results }: ResultsProps): ReactNode {
  const exhibits = useMemo(() => {
    const progress = { plots: [progressPlot(results)] };
    return results.method === 'mcmc' ? [...methodExhibits(results), progress] : [progress, ...methodExhibits(results)];
  }, [results]);
  const [showRun, dialog] = useRunDialog(results);
  return (
    <>
      <ExhibitList exhibits={exhibits} onRun={showRun} />
      {dialog}
    </>
  );
}

export const SearchView = (): ReactNode => (
  <ResultsFrame title="Method results">{(props) => <Search {...props} />}</ResultsFrame>
);
