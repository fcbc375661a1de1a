/** Rows gathered before they are multiplied: few enough to stay in the processor's cache. */
const BATCH = 120;
const LANES = 4;

/** Accumulates X'X over the rows of X, of which there may be millions. */
export class CrossProducts {
  /** Column after column, with zero columns up to a multiple of `LANES`. */
  private readonly batch: Float64Array;
  private readonly sums: Float64Array[];
  private filled = 0;

  constructor(private readonly size: number) {
    const padded = Math.ceil(size / LANES) * LANES;
    this.batch = new Float64Array(padded * BATCH);
    this.sums = Array.from({ length: size }, () => new Float64Array(padded));
  }

  add(row: Float64Array): void {
    const { batch, filled, size } = this;
    for (let column = 0; column < size; column++) batch[column * BATCH + filled] = row[column]!;
    if (++this.filled === BATCH) this.multiply();
  }

  /** Only the lower triangle is complete. */
  result(): Float64Array[] {
    this.multiply();
    return this.sums;
  }

  /** Four sums at a time, so that the processor does not wait for each addition in turn. */
  private multiply(): void {
    const { batch, filled } = this;
    for (let row = 0; row < this.size; row++) {
      const sums = this.sums[row]!;
      for (let column = 0; column <= row; column += LANES) {
        let a = 0;
        let b = 0;
        let c = 0;
        let d = 0;
        for (let own = row * BATCH, other = column * BATCH, end = own + filled; own < end; own++, other++) {
          const value = batch[own]!;
          a += value * batch[other]!;
          b += value * batch[other + BATCH]!;
          c += value * batch[other + 2 * BATCH]!;
          d += value * batch[other + 3 * BATCH]!;
        }
        sums[column]! += a;
        sums[column + 1]! += b;
        sums[column + 2]! += c;
        sums[column + 3]! += d;
      }
    }
    this.filled = 0;
  }
}
