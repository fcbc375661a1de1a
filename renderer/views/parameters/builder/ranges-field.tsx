import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumberRanges, type NumberRange, parseNumberRanges, toProblem } from '../../../../core/api.ts';
import { type Reading, useTypedText } from '../../../components/use-typed-text.ts';

interface RangesFieldProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  /** What the numbers count, for messages. */
  noun: string;
  value: NumberRange[];
  onChange(ranges: NumberRange[]): void;
}

/** A typed list such as `1,3,5-8`. */
export function RangesField({ noun, value, onChange, ...input }: RangesFieldProps): ReactNode {
  function read(text: string): Reading<string> {
    try {
      return { value: formatNumberRanges(parseNumberRanges(text.trim().replace(/\s*([,-])\s*/g, '$1'), noun)) };
    } catch (error) {
      return { error: toProblem(error).remedy ?? '' };
    }
  }
  const typed = useTypedText(formatNumberRanges(value), String, read, (text) =>
    onChange(parseNumberRanges(text, noun)),
  );
  return <TextInput {...input} {...typed} />;
}

const MOST_NUMBERS = 100_000;

export const numbersIn = (ranges: readonly NumberRange[]): number[] =>
  ranges.flatMap(({ from, to }) =>
    Array.from({ length: Math.min(to - from + 1, MOST_NUMBERS) }, (_, offset) => from + offset),
  );
