import { useComputedColorScheme } from '@mantine/core';
import { DARK_LOOK, LIGHT_LOOK, type Look } from '../../core/api.ts';

export const useLook = (): Look =>
  useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark' ? DARK_LOOK : LIGHT_LOOK;
