import { type ChangeEvent, type KeyboardEvent, useEffect, useState } from 'react';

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
 * Props for a field whose every valid keystroke is an edit. While its text is no value, the field is marked and the
 * value from before the typing holds, so that a run never starts with half a number.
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

  // A start that lay after its end becomes valid when the end is moved.
  useEffect(() => {
    const reading = current?.error ? read(current.text) : undefined;
    if (!reading || 'error' in reading) return;
    setTyped(undefined);
    onChange(reading.value);
  });

  function finish(): void {
    if (!current?.error) setTyped(undefined);
  }

  return {
    value: current?.text ?? format(value),
    error: current?.error,
    onChange({ currentTarget: { value: text } }) {
      const reading = read(text);
      const before = current ? current.before : value;
      const standsFor = 'value' in reading ? reading.value : before;
      setTyped({ text, before, standsFor, error: 'error' in reading ? reading.error : undefined });
      if (!Object.is(standsFor, value)) onChange(standsFor);
    },
    onBlur: finish,
    onKeyDown({ key }) {
      if (key === 'Enter') finish();
    },
  };
}

/** Puts the focus on the first marked field, if there is one: nothing should go ahead past it. */
export function focusInvalidField(within: ParentNode): boolean {
  const field = within.querySelector<HTMLElement>('input[aria-invalid="true"]:enabled');
  field?.focus();
  return field !== null;
}
