export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  return total;
}

export const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

export function isConstant(values: ArrayLike<number>): boolean {
  for (let index = 1; index < values.length; index++) if (values[index] !== values[0]) return false;
  return true;
}

/** The sum of |value - centre| to a power. */
export function spreadAbout(values: ArrayLike<number>, centre: number, power = 2): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    const distance = values[index]! - centre;
    total += power === 2 ? distance * distance : Math.abs(distance) ** power;
  }
  return total;
}

/** About the mean. Exactly 0 for a constant series, whose rounded mean would leave a trace to divide by. */
export const spread = (values: ArrayLike<number>, power = 2): number =>
  isConstant(values) ? 0 : spreadAbout(values, mean(values), power);

/** With divisor n, as SWAT-CUP prints it. */
export const standardDeviation = (values: ArrayLike<number>): number => Math.sqrt(spread(values) / values.length);

export function valuesAt(
  values: ArrayLike<number>,
  positions: ArrayLike<number>,
  target: Float64Array = new Float64Array(positions.length),
): Float64Array {
  for (let index = 0; index < positions.length; index++) target[index] = values[positions[index]!]!;
  return target;
}

/** Results are JSON, where an undefined number is null. */
export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);
