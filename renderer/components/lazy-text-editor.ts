import { lazy } from 'react';

/** The editor's library loads only when a text view is shown. */
export const LazyTextEditor = lazy(async () => ({ default: (await import('./text-editor.tsx')).TextEditor }));
