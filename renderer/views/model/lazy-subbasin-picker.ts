import { lazy } from 'react';

/** The map library loads only when a map is shown. */
export const LazySubbasinPicker = lazy(async () => ({
  default: (await import('../map/subbasin-picker.tsx')).SubbasinPicker,
}));
