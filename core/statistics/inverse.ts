import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** A column that the others explain but for this share of its size is taken to depend on them. */
const DEPENDENT = 1e-6;

/** The inverse of a matrix X'X; undefined when the columns of X depend on each other. */
export function invertCrossProducts(products: readonly ArrayLike<number>[]): number[][] | undefined {
  const size = products.length;
  // Parameters differ in size by many orders, so the diagonal is scaled to 1 first.
  const scales = products.map((row, index) => 1 / Math.sqrt(row[index]!));
  if (size === 0 || !scales.every((scale) => Number.isFinite(scale) && scale > 0)) return undefined;
  const scaled = new Matrix(size, size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const value = products[row]![column]! * scales[row]! * scales[column]!;
      scaled.set(row, column, value).set(column, row, value);
    }
  }
  const cholesky = new CholeskyDecomposition(scaled);
  if (!cholesky.lowerTriangularMatrix.diag().every((pivot) => pivot > DEPENDENT)) return undefined;
  return cholesky
    .solve(Matrix.eye(size))
    .to2DArray()
    .map((values, row) => values.map((value, column) => value * scales[row]! * scales[column]!));
}
