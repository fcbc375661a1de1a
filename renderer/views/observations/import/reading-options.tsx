import { Group, Select, TagsInput } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import type { ObservationOptions, ObservationPreview, Question } from '../../../../core/api.ts';

interface ReadingOptionsProps {
  preview: ObservationPreview;
  /** The preview is still that of an earlier file or earlier answers. */
  isStale: boolean;
  options: ObservationOptions;
  onChange(options: ObservationOptions): void;
}

/** What the file leaves open. A question stays after it is answered, so that the answer can be changed. */
export function ReadingOptions({ preview, isStale, options, onChange }: ReadingOptionsProps): ReactNode {
  const asked = useRef(new Map<Question['option'], Question>()).current;
  // The drainage area comes from the reach that the user chooses.
  for (const question of preview.questions)
    if (!isStale && question.choices.length > 0) asked.set(question.option, question);
  if (!isStale && preview.sheets.length > 1) {
    asked.set('sheet', {
      option: 'sheet',
      message: 'Sheet',
      choices: preview.sheets.map((value) => ({ value, label: value })),
    });
  }
  return (
    <Group gap="sm" align="flex-end">
      {[...asked.values()].map(({ option, message, choices }) => {
        const answer = options[option] ?? (option === 'sheet' ? preview.sheet : undefined);
        const others = option === 'sheet' ? {} : options;
        return (
          <Select
            key={option}
            miw={220}
            label={message}
            placeholder="Choose, to go on"
            error={answer === undefined}
            allowDeselect={false}
            data={choices}
            value={answer === undefined ? null : String(answer)}
            onChange={(value) => onChange({ ...others, [option]: value })}
          />
        );
      })}
      <TagsInput
        w={220}
        label="More marks for a missing value"
        placeholder={options.missing?.length ? undefined : 'Such as 0 or 8888'}
        value={options.missing ?? []}
        onChange={(missing) => onChange({ ...options, missing })}
      />
    </Group>
  );
}
