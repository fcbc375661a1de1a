import { Text, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api } from '../engine/client.ts';
import { closeDialog } from '../stores/dialog-store.ts';
import { useProject, useProjectStore, useSelectedIteration } from '../stores/project-store.ts';
import { FormDialog } from './form-dialog.tsx';

export function SaveIterationDialog(): ReactNode {
  const { dir } = useProject();
  const iteration = useSelectedIteration()!;
  const [label, setLabel] = useState(iteration.label ?? '');
  const [note, setNote] = useState(iteration.note ?? '');

  async function save(): Promise<void> {
    await api.annotateIteration({ dir, iteration: iteration.name, label: label.trim(), note });
    await useProjectStore.getState().refresh();
  }

  return (
    <FormDialog title={`Save ${iteration.name}`} size="md" submitLabel="Save" onSubmit={save} onClose={closeDialog}>
      <Text size="sm">Freshet keeps every iteration by itself. A name and a note help you find this one again.</Text>
      <TextInput
        label="Name"
        data-autofocus
        maxLength={200}
        value={label}
        onChange={({ currentTarget }) => setLabel(currentTarget.value)}
      />
      <Textarea
        label="Note"
        rows={4}
        maxLength={20_000}
        value={note}
        onChange={({ currentTarget }) => setNote(currentTarget.value)}
      />
    </FormDialog>
  );
}
