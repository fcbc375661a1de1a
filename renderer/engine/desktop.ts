import type { DesktopHost } from '../../core/api.ts';

/** Electron's side of the window; undefined in a browser. */
export const desktop = (globalThis as { freshet?: DesktopHost }).freshet;
