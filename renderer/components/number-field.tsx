import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { doubtfulMark } from '../../core/api.ts';
import { parseNumber } from '../format/numbers.ts';
import classes from './number-field.module.css';
import { type Reading, useTypedText } from './use-typed-text.ts';

export interface NumberRule {
  min?: number;
  max?: number;
  /** The value must exceed this. */
  above?: number;
  /** The value must stay under this. */
  below?: number;
  integer?: boolean;
}

interface NumberFieldProps extends NumberRule, Omit<TextInputProps, 'value' | 'onChange' | 'min' | 'max'> {
  value: number | undefined;
  onChange(value: number): void;
  /** With this, the field may be left empty. */
  onClear?(): void;
}

function readNumber(text: string, { min, max, above, below, integer }: NumberRule): Reading<number> {
  const value = parseNumber(text);
  // 1.000 is a thousand in much of the world.
  if (integer && (!Number.isSafeInteger(value) || /[.,]/.test(text)))
    return { error: 'Type a whole number, in digits alone' };
  if (value === undefined) {
    const isDoubtful = doubtfulMark(text.trim()) === ',';
    return {
      error: isDoubtful ? `Type ${text.replace(',', '')} or ${text.replace(',', '.')}` : 'Type a number, such as 0.25',
    };
  }
  if (min !== undefined && value < min) return { error: `At least ${min}` };
  if (max !== undefined && value > max) return { error: `At most ${max}` };
  if (above !== undefined && value <= above) return { error: `More than ${above}` };
  if (below !== undefined && value >= below) return { error: `Less than ${below}` };
  return { value };
}

/** Keeps every digit and takes exponents. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { value, onChange, onClear, min, max, above, below, integer, ...input } = props;
  const { error, ...typed } = useTypedText<number | undefined>(
    value,
    (number) => String(number ?? ''),
    (text) =>
      onClear && text.trim() === '' ? { value: undefined } : readNumber(text, { min, max, above, below, integer }),
    (number) => (number === undefined ? onClear?.() : onChange(number)),
  );
  const classNames = input.label ? undefined : { root: classes.bare, error: classes.floatingError };
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      {...input}
      {...typed}
      classNames={classNames}
      error={error ?? input.error}
    />
  );
}

/** Props that keep the fields of a grid level, however long their descriptions. */
export const DESCRIPTION_BELOW: Pick<TextInputProps, 'inputWrapperOrder' | 'styles'> = {
  inputWrapperOrder: ['label', 'input', 'error', 'description'],
  styles: { wrapper: { maxWidth: 140 } },
};
