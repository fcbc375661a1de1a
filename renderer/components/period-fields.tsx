import { Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { firstDayOf, formatTick, lastDayOf, type Period, parseIsoDate } from '../../core/api.ts';
import { type Reading, useTypedText } from './use-typed-text.ts';

interface PeriodFieldsProps {
  /** Names the period for a screen reader: "Calibration from". */
  name: string;
  period: Period;
  disabled?: boolean;
  onChange(period: Period): void;
}

function DateField({ end, name, period, disabled, onChange }: PeriodFieldsProps & { end: keyof Period }): ReactNode {
  function read(text: string): Reading<string> {
    const date = parseIsoDate(text.trim());
    if (!date) return { error: 'Type 2003-01-31, 2003-01 or 2003' };
    const day = formatTick('day', (end === 'from' ? firstDayOf : lastDayOf)(date.step, date.tick));
    const [from, to] = end === 'from' ? [day, period.to] : [period.from, day];
    return from <= to ? { value: day } : { error: end === 'from' ? 'After the end' : 'Before the start' };
  }
  const typed = useTypedText(period[end], String, read, (day) => onChange({ ...period, [end]: day }));
  return (
    <TextInput
      w={108}
      label={end === 'from' ? 'From' : 'To'}
      aria-label={`${name} ${end}`}
      disabled={disabled}
      {...typed}
    />
  );
}

/** A year or a month stands for all its days. */
export function PeriodFields(props: PeriodFieldsProps): ReactNode {
  return (
    <Group gap="xs" align="flex-start" wrap="nowrap">
      <DateField end="from" {...props} />
      <DateField end="to" {...props} />
    </Group>
  );
}
