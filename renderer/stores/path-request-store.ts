import { create } from 'zustand';
import type { PathRequest } from '../../core/api.ts';

interface PathRequestState {
  pending?: { request: PathRequest; answer(path: string | undefined): void };
}

/** A browser cannot show the server's folders, so the window has a picker of its own, which answers these. */
export const usePathRequestStore = create<PathRequestState>(() => ({}));

export function requestPath(request: PathRequest): Promise<string | undefined> {
  usePathRequestStore.getState().pending?.answer(undefined);
  return new Promise((resolve) => {
    const answer = (path: string | undefined): void => {
      usePathRequestStore.setState({ pending: undefined });
      resolve(path);
    };
    usePathRequestStore.setState({ pending: { request, answer } });
  });
}
