import { Box, Text } from '@mantine/core';
import { type ReactNode, Suspense } from 'react';
import type { ModelSummary } from '../../../core/api.ts';
import { LazySubbasinPicker } from '../model/lazy-subbasin-picker.ts';
import type { PartialOutput } from './outputs.ts';

interface PlaceMapProps {
  model: ModelSummary;
  /** What is being placed. */
  name: string;
  output: PartialOutput;
  onChange(output: PartialOutput): void;
}

/** A reach has the number of its subbasin, so one map serves both. */
export function PlaceMap({ model: { shapesDir }, name, output, onChange }: PlaceMapProps): ReactNode {
  if (!shapesDir || (output.file !== 'rch' && output.file !== 'sub')) return null;
  return (
    <Box>
      <Text size="xs" c="dimmed" mb={4}>
        Or click the subbasin {output.file === 'rch' ? 'at whose outlet' : 'where'} {name} was measured.
      </Text>
      <Suspense fallback={<Box h={250} />}>
        <LazySubbasinPicker
          shapes={{ shapesDir }}
          height={250}
          selected={output.number ? [output.number] : []}
          onChange={([number]) => onChange({ ...output, number })}
        />
      </Suspense>
    </Box>
  );
}
