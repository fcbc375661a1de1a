import type { TextInputProps } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { MAX_RUNS } from '../../../core/api.ts';
import { NumberField } from '../../components/number-field.tsx';
import { useProject, useProjectStore } from '../../stores/project-store.ts';
import { readList, rewrite } from './parameter-list.ts';

/** The number of runs is a line of par_inf.txt. */
export function RunsField(props: Omit<TextInputProps, 'value' | 'onChange' | 'min' | 'max'>): ReactNode {
  const { parInfText, readOnly } = useProject();
  const list = useMemo(() => readList(parInfText), [parInfText]);
  return (
    <NumberField
      {...props}
      integer
      min={1}
      max={MAX_RUNS}
      disabled={readOnly || list.faults.length > 0}
      value={list.runs}
      onChange={(runs) => useProjectStore.getState().editParInf(rewrite(list, { runs }), 'runs')}
    />
  );
}
