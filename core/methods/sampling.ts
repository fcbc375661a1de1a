import type { Random } from './random.ts';
import type { Point } from './space.ts';

export const randomPoint = (dimensions: number, random: Random): Point =>
  Array.from({ length: dimensions }, random.uniform);

export const randomPoints = (count: number, dimensions: number, random: Random): Point[] =>
  Array.from({ length: count }, () => randomPoint(dimensions, random));

/** The midpoints of `count` equal strata, shuffled separately for each dimension. */
export function latinHypercube(count: number, dimensions: number, random: Random): Point[] {
  const strata = Array.from({ length: dimensions }, () => random.permutation(count));
  return Array.from({ length: count }, (_, row) => strata.map((column) => (column[row]! + 0.5) / count));
}
