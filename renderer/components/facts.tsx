import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A row of figures, each under its name. One without a value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <Group component="dl" m={0} gap="10px 32px" align="flex-start">
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <Box key={name}>
              <Text component="dt" size="xs" c="dimmed">
                {name}
              </Text>
              <Text component="dd" fw={600}>
                {value}
              </Text>
            </Box>
          ),
      )}
    </Group>
  );
}
