const overflow = (width: number): string => '*'.repeat(width);

/** Fortran's Fw.3. */
export function formatFixed(value: number, width: number): string {
  const text = value.toFixed(3);
  return text.length > width ? overflow(width) : text.padStart(width);
}

const LEAST_EXPONENT = -30;
const POWERS = Array.from({ length: 141 }, (_, index) => 10 ** (index - 70));
const powerOfTen = (exponent: number): number => POWERS[exponent + 70] ?? Number.NaN;

/** Fortran's Ew.d, as in `0.5041E+01`; the leading zero goes where the field is full. */
export function formatExponent(value: number, width: number, digits: number): string {
  if (!Number.isFinite(value)) return 'NaN'.padStart(width);
  const size = Math.abs(value);
  const isZero = size < powerOfTen(LEAST_EXPONENT);
  let exponent = isZero ? 0 : Math.floor(Math.log10(size)) + 1;
  let mantissa = isZero ? 0 : Math.round(size * powerOfTen(digits - exponent));
  if (mantissa >= powerOfTen(digits)) [mantissa, exponent] = [mantissa / 10, exponent + 1];
  if (Number.isNaN(mantissa)) return overflow(width);
  const sign = value < 0 && !isZero ? '-' : '';
  const lead = sign.length + digits + 6 > width ? '.' : '0.';
  const power = `${exponent < 0 ? 'E-' : 'E+'}${Math.abs(exponent) < 10 ? '0' : ''}${Math.abs(exponent)}`;
  return `${sign}${lead}${isZero ? '0'.repeat(digits) : mantissa}${power}`.padStart(width);
}
