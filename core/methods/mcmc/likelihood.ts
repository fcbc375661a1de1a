export interface BoxCox {
  lambda1: number;
  lambda2: number;
}

export interface ErrorModel extends BoxCox {
  sigma: number;
}

/** What the likelihood needs to know of one variable's residuals, after transforming. */
export interface Residuals {
  count: number;
  sumOfSquares: number;
  logJacobian: number;
}

export const boxCox = (value: number, { lambda1, lambda2 }: BoxCox): number =>
  lambda1 === 0 ? Math.log(value + lambda2) : ((value + lambda2) ** lambda1 - 1) / lambda1;

export function residualsOf(observed: Float64Array, simulated: Float64Array, transform: BoxCox): Residuals {
  const { lambda1, lambda2 } = transform;
  let sumOfSquares = 0;
  let logJacobian = 0;
  for (let step = 0; step < observed.length; step++) {
    const value = observed[step]!;
    sumOfSquares += (boxCox(value, transform) - boxCox(simulated[step]!, transform)) ** 2;
    if (lambda1 !== 1) logJacobian += (lambda1 - 1) * Math.log(value + lambda2);
  }
  return { count: observed.length, sumOfSquares, logJacobian };
}

/** Independent normal errors after the transformation. */
export const logLikelihood = ({ count, sumOfSquares, logJacobian }: Residuals, sigma: number): number =>
  -count * Math.log(sigma * Math.sqrt(2 * Math.PI)) - sumOfSquares / (2 * sigma ** 2) + logJacobian;

/** The same, up to a constant, with sigma integrated out under the prior 1 / sigma. */
export const marginalLogLikelihood = ({ count, sumOfSquares, logJacobian }: Residuals): number =>
  (-count / 2) * Math.log(sumOfSquares) + logJacobian;

/** The likeliest sigma. */
export const fittedSigma = ({ count, sumOfSquares }: Residuals): number => Math.sqrt(sumOfSquares / count);
