import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';

/** A title, or with `hidden` one that only a screen reader hears. */
type Column = string | { title: string; width?: number; hidden?: boolean; align?: 'right' };

export const ACTIONS_COLUMN = { title: 'Actions', hidden: true, width: 1 };

export function TableHead({ columns }: { columns: Column[] }): ReactNode {
  return (
    <Table.Thead>
      <Table.Tr>
        {columns.map((column) => {
          const { title, width, hidden, align }: Exclude<Column, string> =
            typeof column === 'string' ? { title: column } : column;
          return (
            <Table.Th key={title} w={width} ta={align} fz="xs" fw={600} c="dimmed">
              {hidden ? <VisuallyHidden>{title}</VisuallyHidden> : title}
            </Table.Th>
          );
        })}
      </Table.Tr>
    </Table.Thead>
  );
}
