import { type ChangeEvent, type KeyboardEvent, useState } from 'react';

/** A text is either a value or, with `error`, not yet one. */
export type Reading<Value> = { value: Value } | { error: string };

interface TypedTextProps {
  value: string;
  error?: string;
  onChange(event: ChangeEvent<HTMLInputElement>): void;
  onBlur(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/**
 * Props for a field whose every valid keystroke is an edit. Text that is no value stays in the field, marked;
 * leaving it so brings back the value from before the typing, so that half a number is never kept by accident.
 */
export function useTypedText<Value>(
  value: Value,
  format: (value: Value) => string,
  read: (text: string) => Reading<Value>,
  onChange: (value: Value) => void,
): TypedTextProps {
  const [typed, setTyped] = useState<{ text: string; error?: string; before: Value; standsFor: Value }>();
  // An undo, or a change from outside, replaces what was typed.
  const current = typed && Object.is(typed.standsFor, value) ? typed : undefined;

  function finish(): void {
    if (current?.error && !Object.is(current.before, value)) onChange(current.before);
    setTyped(undefined);
  }

  return {
    value: current?.text ?? format(value),
    error: current?.error,
    onChange({ currentTarget: { value: text } }) {
      const reading = read(text);
      const before = current ? current.before : value;
      if ('error' in reading) return setTyped({ text, error: reading.error, before, standsFor: value });
      setTyped({ text, before, standsFor: reading.value });
      if (!Object.is(reading.value, value)) onChange(reading.value);
    },
    onBlur: finish,
    onKeyDown({ key }) {
      if (key === 'Enter' && !current?.error) finish();
    },
  };
}
