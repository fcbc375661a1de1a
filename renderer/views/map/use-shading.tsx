import { NativeSelect } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { type Network, type Problem, resultShadings, type Shading, type ShownResults } from '../../../core/api.ts';
import { useCall } from '../../engine/use-call.ts';
import { useProject } from '../../stores/project-store.ts';

interface ShadingChoice {
  shading?: Shading;
  problem?: Problem;
  loading: boolean;
  select: ReactNode;
}

/** What the subbasins are coloured by: a result, or a parameter's value in the best run. */
export function useShading(results: ShownResults | undefined, network: Network | undefined): ShadingChoice {
  const { dir } = useProject();
  const [choice, setChoice] = useState('');
  const ofResults = useMemo(() => (results ? resultShadings(results, network) : []), [results, network]);
  const identifiers = results?.parameters.map(({ identifier }) => identifier) ?? [];
  const parameter = identifiers.indexOf(choice);
  const request =
    results && parameter >= 0 ? { dir, iteration: results.iteration, run: results.best.run, parameter } : undefined;
  const { data, problem, loading } = useCall('parameterShading', request);
  const select = results && (
    <NativeSelect
      aria-label="Colour subbasins by"
      w={150}
      value={choice}
      data={[
        { value: '', label: 'Colour by…' },
        { group: 'Results', items: ofResults.map(({ title }) => title) },
        { group: 'Parameters in the best run', items: [...new Set(identifiers)] },
      ]}
      onChange={(event) => setChoice(event.currentTarget.value)}
    />
  );
  const shading = request ? (loading ? undefined : data) : ofResults.find(({ title }) => title === choice);
  return { shading, problem, loading, select };
}
