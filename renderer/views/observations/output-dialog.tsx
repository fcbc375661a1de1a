import { Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { ModelSummary, OutputRef } from '../../../core/api.ts';
import { FormDialog } from '../../dialogs/form-dialog.tsx';
import { OutputFields } from './output-fields.tsx';
import type { PartialOutput } from './outputs.ts';
import { PlaceMap } from './place-map.tsx';

interface OutputDialogProps {
  model: ModelSummary;
  variable: { name: string; output: OutputRef };
  onSubmit(output: OutputRef): void;
  onClose(): void;
}

export function OutputDialog({ model, variable, onSubmit, onClose }: OutputDialogProps): ReactNode {
  const [output, setOutput] = useState<PartialOutput>(variable.output);
  return (
    <FormDialog
      title={`What ${variable.name} is compared with`}
      size={720}
      submitLabel="Apply"
      canSubmit={output.number !== undefined}
      hint="The observed values stay as they are."
      onSubmit={() => onSubmit(output as OutputRef)}
      onClose={onClose}
    >
      <Group gap={6}>
        <OutputFields model={model} output={output} onChange={setOutput} />
      </Group>
      <PlaceMap model={model} name={variable.name} output={output} onChange={setOutput} />
    </FormDialog>
  );
}
