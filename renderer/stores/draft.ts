import type { Settings } from '../../core/api.ts';

/** All that the user can edit. */
export interface Draft {
  settings: Settings;
  parInfText: string;
  /** The project's own limits; empty where it has none. */
  limitsText: string;
}

export type Part = keyof Draft;
const PARTS: readonly Part[] = ['settings', 'parInfText', 'limitsText'];

/** Keys in one order and line ends of one kind: neither is a change. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => {
    if (typeof item === 'string') return item.replace(/\r\n?/g, '\n');
    if (item === null || typeof item !== 'object' || Array.isArray(item)) return item;
    return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)));
  });

export const differingParts = (a: Draft, b: Draft): Part[] =>
  PARTS.filter((part) => a[part] !== b[part] && canonical(a[part]) !== canonical(b[part]));

export const partsOf = (draft: Draft, parts: readonly Part[]): Partial<Draft> =>
  Object.fromEntries(parts.map((part) => [part, draft[part]]));

/** What has to be written to turn `stored` into `draft`; undefined when nothing. */
export function changesToSave(stored: Draft, draft: Draft): Partial<Draft> | undefined {
  const parts = differingParts(stored, draft);
  return parts.length > 0 ? partsOf(draft, parts) : undefined;
}

/** Takes over what changed outside since `stored`. Where both sides changed a part, the draft keeps its own. */
export function mergeOutside(stored: Draft, draft: Draft, outside: Draft): { merged: Draft; conflicts: Part[] } {
  const theirs = differingParts(stored, outside);
  const mine = differingParts(stored, draft);
  const taken = theirs.filter((part) => !mine.includes(part));
  return {
    merged: taken.length > 0 ? { ...draft, ...partsOf(outside, taken) } : draft,
    conflicts: differingParts(draft, outside).filter((part) => mine.includes(part) && theirs.includes(part)),
  };
}

export const textOfPart = (draft: Draft, part: Part): string =>
  part === 'settings' ? `${JSON.stringify(draft.settings, null, 2)}\n` : draft[part];

export const FILE_OF_PART = { settings: 'freshet.json', parInfText: 'par_inf.txt', limitsText: 'limits.txt' } as const;
