/** Takes two runs by position, and how many pairs this one stands for. */
export type PairVisitor = (first: number, second: number, weight: number) => void;

/** Up to this many runs, every pair is visited. */
export const ALL_PAIRS_UP_TO = 1000;
const NEAR_PAIRS = 150_000;
const FAR_PAIRS = 60_000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export function visitAllPairs(runs: number, visit: PairVisitor): void {
  for (let first = 0; first < runs; first++) {
    for (let second = first + 1; second < runs; second++) visit(first, second, 1);
  }
}

/**
 * Stands in for all pairs, whose number grows with the square of the runs. Slopes are steepest between runs that are
 * neighbours in some parameter, so those pairs are all visited, and an even sample stands for the rest.
 */
export function visitTellingPairs(columns: readonly Float64Array[], visit: PairVisitor): void {
  const runs = columns[0]!.length;
  const reach = Math.max(2, Math.floor(NEAR_PAIRS / runs / columns.length));
  const orders = columns.map((column) => Int32Array.from(column.keys()).sort((a, b) => column[a]! - column[b]!));
  const size = columns.length;
  const ranks = new Int32Array(runs * size);
  for (const [column, order] of orders.entries()) {
    for (let place = 0; place < runs; place++) ranks[order[place]! * size + column] = place;
  }
  const areNear = (first: number, second: number, columnCount: number): boolean => {
    for (let column = 0; column < columnCount; column++) {
      if (Math.abs(ranks[first * size + column]! - ranks[second * size + column]!) <= reach) return true;
    }
    return false;
  };

  let near = 0;
  for (const [column, order] of orders.entries()) {
    for (let place = 0; place < runs; place++) {
      for (let next = place + 1; next <= place + reach && next < runs; next++) {
        if (areNear(order[place]!, order[next]!, column)) continue;
        visit(order[place]!, order[next]!, 1);
        near++;
      }
    }
  }

  const far: number[] = [];
  for (let draw = 0; draw < FAR_PAIRS; draw++) {
    const first = draw % runs;
    const second = (first + 1 + Math.floor(((draw * GOLDEN_RATIO) % 1) * (runs - 1))) % runs;
    if (!areNear(first, second, size)) far.push(first, second);
  }
  const weight = (runs * (runs - 1) - 2 * near) / far.length;
  for (let index = 0; index < far.length; index += 2) visit(far[index]!, far[index + 1]!, weight);
}
