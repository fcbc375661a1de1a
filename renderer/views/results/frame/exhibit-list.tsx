import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Cell, Exhibit } from '../../../../core/api.ts';
import { DataTable } from '../../../plot/data-table.tsx';
import { PlotCard, PlotGrid } from '../../../plot/plot-card.tsx';

/** For a table whose first column is the run. */
export const opensRun = (onRun: (run: number) => void): { label(row: Cell[]): string; action(row: Cell[]): void } => ({
  label: ([run]) => `Show run ${run}`,
  action: ([run]) => onRun(Number(run)),
});

export function ExhibitList({ exhibits, onRun }: { exhibits: Exhibit[]; onRun?(run: number): void }): ReactNode {
  return exhibits.map((exhibit) => {
    if ('text' in exhibit) {
      return (
        <Text key={exhibit.text} size="sm">
          {exhibit.text}
        </Text>
      );
    }
    if ('table' in exhibit) {
      const { table, listsRuns } = exhibit;
      return <DataTable key={table.title} table={table} mostRows={12} open={listsRuns && onRun && opensRun(onRun)} />;
    }
    const cards = exhibit.plots.map((plot) => <PlotCard key={plot.title} {...plot} onRun={onRun} />);
    return cards.length === 1 ? (
      cards[0]
    ) : (
      <PlotGrid key={exhibit.plots[0]!.title} narrowest={420}>
        {cards}
      </PlotGrid>
    );
  });
}
