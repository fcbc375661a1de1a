import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { OBJECTIVE_INFO, OBJECTIVES, type ObjectiveName } from '../../../core/api.ts';
import { DESCRIPTION_BELOW } from '../../components/number-field.tsx';

const BEST = { max: 'Higher is better.', min: 'Lower is better.', zero: 'Nearer to zero is better.' };

export function ObjectiveSelect({
  value,
  onChange,
}: {
  value: ObjectiveName;
  onChange(objective: ObjectiveName): void;
}): ReactNode {
  const { description, direction } = OBJECTIVE_INFO[value];
  return (
    <NativeSelect
      label="Objective"
      description={`${description} ${BEST[direction]}`}
      inputWrapperOrder={DESCRIPTION_BELOW.inputWrapperOrder}
      data={OBJECTIVES.map((name) => ({
        value: name,
        label: `${OBJECTIVE_INFO[name].label}: ${OBJECTIVE_INFO[name].title}`,
      }))}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value as ObjectiveName)}
    />
  );
}
