import { Box, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface ViewHeaderProps {
  title: string;
  description?: ReactNode;
  /** Controls, set to the right. */
  children?: ReactNode;
}

export function ViewHeader({ title, description, children }: ViewHeaderProps): ReactNode {
  return (
    <Group justify="space-between" align="flex-start" gap="xs" mb="sm" flex="none">
      <Box flex="1 1 260px" miw={0}>
        <Title order={2}>{title}</Title>
        {description && (
          <Text size="xs" c="dimmed" component="div">
            {description}
          </Text>
        )}
      </Box>
      {children && <Group gap="xs">{children}</Group>}
    </Group>
  );
}
