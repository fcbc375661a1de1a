import type { ObservedVariable } from '../../../core/api.ts';
import { useProjectStore } from '../../stores/project-store.ts';

export const replaceAt = <Item>(items: readonly Item[], index: number, change: Partial<Item>): Item[] =>
  items.map((item, at) => (at === index ? { ...item, ...change } : item));

export const removeAt = <Item>(items: readonly Item[], index: number): Item[] => items.filter((_, at) => at !== index);

/** Edits of one `field` in quick succession are undone together. */
export function editVariable(index: number, change: Partial<ObservedVariable>, field?: string): void {
  useProjectStore
    .getState()
    .editSettings(
      ({ variables }) => ({ variables: replaceAt(variables, index, change) }),
      field && `variable ${index} ${field}`,
    );
}
