import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { FIT_CLASSES, formatValue, SHADES, type Shading, shadeScale, type Watershed } from '../../../core/api.ts';
import classes from './map.module.css';

function Entry({ symbol, colour, children }: { symbol?: string; colour?: string; children: ReactNode }): ReactNode {
  return (
    <Group gap={4} wrap="nowrap">
      <span className={`${classes.symbol} ${symbol ?? ''}`} style={{ background: colour }} />
      <Text size="xs">{children}</Text>
    </Group>
  );
}

function Ramp({ shading }: { shading: Shading }): ReactNode {
  if (shading.values.length === 0) return <Text size="xs">{shading.title} has no value by subbasin.</Text>;
  const { low, high, colourOf } = shadeScale(shading);
  if (low === high)
    return <Entry colour={colourOf(shading.values[0]![0])}>{`${shading.title}: ${formatValue(low)}`}</Entry>;
  return (
    <Group gap={6}>
      <Text size="xs">{formatValue(low)}</Text>
      <span className={classes.ramp}>
        {SHADES.map((shade) => (
          <span key={shade} style={{ flex: 1, background: shade }} />
        ))}
      </span>
      <Text size="xs">{formatValue(high)}</Text>
      <Text size="xs" c="dimmed">
        {shading.title}
      </Text>
    </Group>
  );
}

export function MapLegend({
  watershed,
  shading,
  rated,
}: {
  watershed: Watershed;
  shading?: Shading;
  rated: boolean;
}): ReactNode {
  return (
    <Group role="group" aria-label="Legend" gap="2px 12px" px={12} py={6} flex="none">
      {rated &&
        FIT_CLASSES.map(({ label, colour }) => (
          <Entry key={label} colour={colour}>
            {label}
          </Entry>
        ))}
      {watershed.rainStations.features.length > 0 && <Entry symbol={classes.rain}>Rain station</Entry>}
      {watershed.temperatureStations.features.length > 0 && (
        <Entry symbol={classes.temperature}>Temperature station</Entry>
      )}
      {shading && <Ramp shading={shading} />}
    </Group>
  );
}
