import { Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { countOf, findParameterLines } from '../../../core/api.ts';
import { FormDialog } from '../../dialogs/form-dialog.tsx';
import { mergeRows, type ParameterList } from './parameter-list.ts';

interface PasteDialogProps {
  list: ParameterList;
  pasted: string;
  onChange(text: string): void;
  onClose(): void;
}

export function PasteDialog({ list, pasted, onChange, onClose }: PasteDialogProps): ReactNode {
  const [text, setText] = useState(pasted);
  const entries = findParameterLines(text);
  const merged = mergeRows(list, entries);
  const skipped = text
    .split('\n')
    .flatMap((line, index) => (line.trim() && !entries.some((entry) => entry.line === index + 1) ? [index + 1] : []));
  return (
    <FormDialog
      title="Paste parameters"
      submitLabel="Add to the list"
      canSubmit={entries.length > 0}
      onSubmit={() => onChange(merged.text)}
      onClose={onClose}
    >
      <Textarea
        label="Lines of identifier, minimum and maximum"
        description="From a par_inf.txt, a new_pars.txt or a spreadsheet"
        placeholder="r__CN2.mgt  -0.2  0.2"
        rows={10}
        wrap="off"
        spellCheck={false}
        data-autofocus
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        value={text}
        onChange={({ currentTarget }) => setText(currentTarget.value)}
      />
      <Text size="xs" role="status">
        {countOf(merged.added, 'parameter')} to add, {countOf(merged.updated, 'range')} to replace.
        {skipped.length > 0 &&
          ` Left out, as not understood: ${skipped.length > 1 ? 'lines' : 'line'} ${skipped.slice(0, 20).join(', ')}${skipped.length > 20 ? ' and more' : ''}.`}
      </Text>
    </FormDialog>
  );
}
