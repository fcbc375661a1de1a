export interface History<State> {
  past: State[];
  present: State;
  future: State[];
  /** The field of the last edit, and when it was made. */
  last?: { key: string; time: number };
}

const KEPT_STEPS = 200;
const TYPING_PAUSE_MS = 1500;

export const startHistory = <State>(present: State): History<State> => ({ past: [], present, future: [] });

/** Edits with the same `key` in quick succession, such as keystrokes, make one step. */
export function record<State>(
  history: History<State>,
  present: State,
  key?: string,
  time = Date.now(),
): History<State> {
  const continues = key !== undefined && history.last?.key === key && time - history.last.time < TYPING_PAUSE_MS;
  return {
    past: continues ? history.past : [...history.past.slice(1 - KEPT_STEPS), history.present],
    present,
    future: [],
    last: key === undefined ? undefined : { key, time },
  };
}

export function stepBack<State>({ past, present, future }: History<State>): History<State> {
  if (past.length === 0) return { past, present, future };
  return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
}

export function stepForward<State>({ past, present, future }: History<State>): History<State> {
  if (future.length === 0) return { past, present, future };
  return { past: [...past, present], present: future[0]!, future: future.slice(1) };
}
