import { IconAlertCircle, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../core/api.ts';

const LOOKS = {
  error: { Picture: IconAlertCircle, colour: 'red', label: 'Error' },
  warning: { Picture: IconAlertTriangle, colour: 'orange', label: 'Warning' },
  note: { Picture: IconInfoCircle, colour: 'blue', label: 'Note' },
};

export function SeverityIcon({ severity }: Pick<Problem, 'severity'>): ReactNode {
  const { Picture, colour, label } = LOOKS[severity];
  return <Picture size={15} role="img" aria-label={label} color={`var(--mantine-color-${colour}-text)`} />;
}
