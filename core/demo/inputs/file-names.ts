export const SYNTHETIC = 'Synthetic demo watershed';

/** A subbasin's own files have HRU 0. */
export const inputName = (subbasin: number, hru: number, extension: string): string =>
  `${String(subbasin).padStart(5, '0')}${String(hru).padStart(4, '0')}.${extension}`;
