import type { ReactNode } from 'react';
import { OBJECTIVE_INFO } from '../../../core/api.ts';
import { DESCRIPTION_BELOW, NumberField } from '../../components/number-field.tsx';
import { useProject, useProjectStore } from '../../stores/project-store.ts';

const PASSES = { max: 'at least this', min: 'at most this', zero: 'within this of zero' };

export function ThresholdField(): ReactNode {
  const { objective, threshold } = useProject().settings;
  const { editSettings } = useProjectStore();
  const { label, direction } = OBJECTIVE_INFO[objective];
  return (
    <NumberField
      {...DESCRIPTION_BELOW}
      label="Behavioural threshold"
      description={`A run is behavioural when its ${label} is ${PASSES[direction]}.`}
      placeholder="None"
      value={threshold}
      onChange={(value) => editSettings({ threshold: value }, 'threshold')}
      onClear={() => editSettings({ threshold: undefined }, 'threshold')}
    />
  );
}
