import quickselect from 'quickselect';

/** Linear interpolation at position q(n - 1): the default of R, NumPy and Excel. */
export function quantileOfSorted(sorted: ArrayLike<number>, q: number): number {
  if (sorted.length === 0) return Number.NaN;
  const position = q * (sorted.length - 1);
  const below = Math.floor(position);
  const low = sorted[below]!;
  return position === below ? low : low + (position - below) * (sorted[below + 1]! - low);
}

export const quantile = (values: ArrayLike<number>, q: number): number =>
  quantileOfSorted(Float64Array.from(values).sort(), q);

/** The same as `quantile`, in linear time. It reorders `values`. */
export function selectQuantile(values: Float64Array, q: number): number {
  const position = q * (values.length - 1);
  const below = Math.floor(position);
  const above = Math.ceil(position);
  // After one selection, the other neighbour is the extreme of the shorter side.
  const lowTail = q < 0.5;
  quickselect(values as unknown as number[], lowTail ? above : below);
  if (above === below) return values[below]!;
  let low = values[below]!;
  let high = values[above]!;
  if (lowTail) for (let index = 0; index < below; index++) low = Math.max(low, values[index]!);
  else for (let index = above + 1; index < values.length; index++) high = Math.min(high, values[index]!);
  return low + (position - below) * (high - low);
}

/** GLUE's rule: each sorted value stands at its accumulated weight, with straight lines between. */
export function weightedQuantiles(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  levels: readonly number[],
): number[] {
  const order: number[] = [];
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    if (!(weights[index]! > 0)) continue;
    order.push(index);
    total += weights[index]!;
  }
  order.sort((a, b) => values[a]! - values[b]!);
  return levels.map((level) => {
    const target = level * total;
    let reached = 0;
    let previous = Number.NaN;
    for (const index of order) {
      const value = values[index]!;
      const weight = weights[index]!;
      if (reached + weight >= target) {
        return reached === 0 ? value : previous + ((target - reached) / weight) * (value - previous);
      }
      reached += weight;
      previous = value;
    }
    return previous;
  });
}
