import type { Bounds } from './search.ts';

/** The free parameters, each scaled to 0..1. Methods search there, and so never see a frozen parameter. */
export type Point = number[];

export interface Space {
  dimensions: number;
  free: Bounds[];
  /** The whole parameter set at a point. */
  valuesAt(point: readonly number[]): number[];
  /** The nearest point to a whole parameter set. */
  pointOf(values: readonly number[]): Point;
}

export const isFree = ({ min, max }: Bounds): boolean => max > min;

export const clamp = (value: number, min = 0, max = 1): number => Math.min(max, Math.max(min, value));

/** Rounded to twelve digits of the larger bound, which hides the noise of binary fractions from users' files. */
export function valueAt({ min, max }: Bounds, share: number): number {
  if (share === 0 || share === 1) return share === 0 ? min : max;
  const decimals = clamp(11 - Math.floor(Math.log10(Math.max(-min, max))), 0, 100);
  return clamp(Number((min + share * (max - min)).toFixed(decimals)) || 0, min, max);
}

export const shareOf = ({ min, max }: Bounds, value: number): number => (value - min) / (max - min);

export function createSpace(bounds: readonly Bounds[]): Space {
  const free = bounds.filter(isFree);
  return {
    dimensions: free.length,
    free,
    valuesAt(point) {
      let dimension = 0;
      return bounds.map((range) => (isFree(range) ? valueAt(range, point[dimension++]!) : range.min));
    },
    pointOf: (values) => bounds.flatMap((range, index) => (isFree(range) ? clamp(shareOf(range, values[index]!)) : [])),
  };
}
