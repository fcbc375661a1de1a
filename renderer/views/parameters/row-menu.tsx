import { ActionIcon, Menu } from '@mantine/core';
import {
  IconArrowDown,
  IconArrowUp,
  IconCopy,
  IconDots,
  IconPencil,
  IconSnowflake,
  IconSnowflakeOff,
  IconTrash,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatNumber, formatSpan } from '../../format/numbers.ts';
import { activeRows, addRows, moveRow, type ParameterList, type Row, removeRow, updateRow } from './parameter-list.ts';

/** What earlier iterations know of a parameter. */
export interface Experience {
  best?: number;
  /** The last range in which it was free. */
  range?: { min: number; max: number };
}

export interface RowActions {
  list: ParameterList;
  onChange(text: string, key?: string): void;
  onEdit(row: Row): void;
  experienceOf(row: Row): Experience;
}

export function RowMenu({ row, list, onChange, onEdit, experienceOf }: RowActions & { row: Row }): ReactNode {
  const position = activeRows(list).indexOf(row);
  const { best, range } = experienceOf(row);
  const middle = Number(((row.min + row.max) / 2).toPrecision(12));
  const isFrozen = row.min === row.max;
  const freezeItem = (value: number, where: string): ReactNode => (
    <Menu.Item
      leftSection={<IconSnowflake size={15} />}
      onClick={() => onChange(updateRow(list, row, { min: value, max: value }))}
    >
      Freeze at {where} ({formatNumber(value)})
    </Menu.Item>
  );
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon aria-label={`Actions for ${row.identifier}`}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item leftSection={<IconPencil size={15} />} onClick={() => onEdit(row)}>
          Edit…
        </Menu.Item>
        {row.isOn && (
          <>
            <Menu.Item leftSection={<IconCopy size={15} />} onClick={() => onChange(addRows(list, [row], row))}>
              Duplicate
            </Menu.Item>
            {!isFrozen && best !== undefined && freezeItem(best, 'the best value')}
            {!isFrozen && freezeItem(middle, 'the middle')}
            {isFrozen && (
              <Menu.Item
                leftSection={<IconSnowflakeOff size={15} />}
                onClick={() => (range ? onChange(updateRow(list, row, range)) : onEdit(row))}
              >
                Unfreeze{range ? ` (${formatSpan(range.min, range.max)})` : '…'}
              </Menu.Item>
            )}
            <Menu.Item
              leftSection={<IconArrowUp size={15} />}
              disabled={position === 0}
              onClick={() => onChange(moveRow(list, row, position - 1))}
            >
              Move up
            </Menu.Item>
            <Menu.Item
              leftSection={<IconArrowDown size={15} />}
              disabled={position === activeRows(list).length - 1}
              onClick={() => onChange(moveRow(list, row, position + 1))}
            >
              Move down
            </Menu.Item>
          </>
        )}
        <Menu.Divider />
        <Menu.Item color="red" leftSection={<IconTrash size={15} />} onClick={() => onChange(removeRow(list, row))}>
          Remove
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
