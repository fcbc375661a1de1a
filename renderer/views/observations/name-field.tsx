import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';

interface NameFieldProps {
  name: string;
  /** The names of all variables, this one's too. */
  taken: readonly string[];
  onChange(name: string): void;
}

/** A variable's name. It changes when the field is left, and only to a name that is free. */
export function NameField({ name, taken, onChange }: NameFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const wanted = (typed ?? name).trim();
  const isTaken = taken.some((other) => other !== name && other.toLowerCase() === wanted.toLowerCase());
  const error = typed !== undefined && ((wanted === '' && 'Type a name') || (isTaken && 'That name is taken'));
  function commit(): void {
    if (typed !== undefined && !error && wanted !== name) onChange(wanted);
    setTyped(undefined);
  }
  return (
    <TextInput
      aria-label={`Name of ${name}`}
      maxLength={100}
      data-own-undo={typed === undefined ? undefined : true}
      spellCheck={false}
      error={error}
      value={typed ?? name}
      onChange={({ currentTarget }) => setTyped(currentTarget.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
    />
  );
}
