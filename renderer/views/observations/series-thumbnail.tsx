import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { countOf, type SeriesOutline } from '../../../core/api.ts';
import { formatNumber, formatSpan } from '../../format/numbers.ts';
import { STEP_NAMES } from '../../format/steps.ts';

const HEIGHT = 34;

/** Gaps stay gaps. */
function envelopePath({ envelope, min, max }: SeriesOutline): string {
  const y = (value: number): string => (HEIGHT - 1 - ((HEIGHT - 2) * (value - min)) / (max - min || 1)).toFixed(1);
  return envelope
    .map((span, x) => (span ? `${envelope[x - 1] ? 'L' : 'M'}${x + 0.5} ${y(span[0])}V${y(span[1])}` : ''))
    .join('');
}

/** A series at a glance: its shape, its dates and its size. */
export function SeriesThumbnail({ outline }: { outline: SeriesOutline }): ReactNode {
  const { step, count, period, min, mean, max, envelope } = outline;
  return (
    <Group gap="sm" wrap="nowrap">
      <svg
        aria-hidden
        width={150}
        height={HEIGHT}
        viewBox={`0 0 ${envelope.length} ${HEIGHT}`}
        preserveAspectRatio="none"
        style={{ flex: 'none', overflow: 'visible' }}
      >
        <path
          d={envelopePath(outline)}
          fill="none"
          stroke="var(--mantine-color-anchor)"
          strokeLinecap="round"
          strokeWidth={envelope.filter(Boolean).length < envelope.length / 2 ? 2.5 : 1}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      <Box>
        <Text size="xs">
          {period.from} to {period.to}
        </Text>
        <Text size="xs" c="dimmed">
          {countOf(count, `${STEP_NAMES[step].toLowerCase()} value`)}, {formatSpan(min, max, 3)}, mean{' '}
          {formatNumber(mean, 3)}
        </Text>
      </Box>
    </Group>
  );
}
