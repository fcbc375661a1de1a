import { MultiSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choice } from './selector-choices.ts';

interface ChoiceListProps {
  label: string;
  choices: Choice[];
  value: string[];
  onChange(value: string[]): void;
}

/** Any of the model's choices; none means all. A value that the model lacks stays visible, so it can be removed. */
export function ChoiceList({ choices, value, ...select }: ChoiceListProps): ReactNode {
  const foreign = value.filter((each) => !choices.some((choice) => choice.value === each));
  return (
    <MultiSelect
      searchable
      limit={200}
      placeholder={value.length === 0 ? 'All' : undefined}
      nothingFoundMessage="Not in this model"
      data={[...choices, ...new Set(foreign)]}
      value={value}
      {...select}
    />
  );
}
