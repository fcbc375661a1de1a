import type { ProjectView, Settings } from '../../core/api.ts';

/** All that the user can edit. */
export interface Draft {
  settings: Settings;
  parInfText: string;
  /** Stored CSV by variable name, only for the series that an edit has touched. */
  observations: Record<string, string>;
}

export type Part = 'settings' | 'parInfText';
const PARTS: readonly Part[] = ['settings', 'parInfText'];

export const draftOf = ({ settings, parInfText }: ProjectView): Draft => ({ settings, parInfText, observations: {} });

/** Keys in one order and line ends of one kind: neither is a change. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => {
    if (typeof item === 'string') return item.replace(/\r\n?/g, '\n');
    if (item === null || typeof item !== 'object' || Array.isArray(item)) return item;
    return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)));
  });

export const differingParts = (a: Pick<Draft, Part>, b: Pick<Draft, Part>): Part[] =>
  PARTS.filter((part) => a[part] !== b[part] && canonical(a[part]) !== canonical(b[part]));

/** What has to be written to turn `stored` into `draft`; undefined when nothing. */
export function changesToSave(stored: Draft, draft: Draft): Partial<Draft> | undefined {
  const changes: Partial<Draft> = Object.fromEntries(differingParts(stored, draft).map((part) => [part, draft[part]]));
  const storedNames = new Set(stored.settings.variables.map(({ name }) => name));
  const names = new Set(draft.settings.variables.map(({ name }) => name));
  const observations = Object.entries(draft.observations).filter(
    ([name, csv]) => names.has(name) && (csv !== stored.observations[name] || !storedNames.has(name)),
  );
  if (observations.length > 0) changes.observations = Object.fromEntries(observations);
  return Object.keys(changes).length > 0 ? changes : undefined;
}

/** Takes over what changed outside since `stored`. Where both sides changed a part, the draft keeps its own. */
export function mergeOutside(stored: Draft, draft: Draft, outside: Draft): { merged: Draft; conflicts: Part[] } {
  const theirs = differingParts(stored, outside);
  const mine = differingParts(stored, draft);
  const taken = theirs.filter((part) => !mine.includes(part));
  return {
    merged: taken.length > 0 ? { ...draft, ...Object.fromEntries(taken.map((part) => [part, outside[part]])) } : draft,
    conflicts: differingParts(draft, outside).filter((part) => mine.includes(part) && theirs.includes(part)),
  };
}

export const textOfPart = (draft: Draft, part: Part): string =>
  part === 'settings' ? `${JSON.stringify(draft.settings, null, 2)}\n` : draft.parInfText;

export const FILE_OF_PART = { settings: 'freshet.json', parInfText: 'par_inf.txt' } as const;
