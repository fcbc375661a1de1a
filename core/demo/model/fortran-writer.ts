const PLUS = '+'.charCodeAt(0);
const MINUS = '-'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const LETTER_E = 'E'.charCodeAt(0);

const SMALLEST = 1e-30;
const LARGEST = 1e30;
const POWERS = Float64Array.from({ length: 81 }, (_, index) => 10 ** (index - 40));
const powerOfTen = (exponent: number): number => POWERS[exponent + 40]!;

/** Writes numbers as Fortran formats them, straight into bytes: building strings would take most of a run. */
export class FortranWriter {
  readonly bytes: Buffer;
  private end = 0;

  constructor(size: number) {
    this.bytes = Buffer.alloc(size, ' ');
  }

  text(text: string): void {
    for (let index = 0; index < text.length; index++) this.bytes[this.end++] = text.charCodeAt(index);
  }

  /** Fw.3 */
  fixed(value: number, width: number): void {
    const thousandths = Math.round(Math.abs(value) * 1000);
    if (!this.startField(width, thousandths < powerOfTen(width - (value < 0 ? 2 : 1)))) return;
    let at = this.digits(thousandths % 1000, 3, this.end);
    this.bytes[--at] = POINT;
    at = this.digits(Math.floor(thousandths / 1000), 1, at);
    if (value < 0) this.bytes[at - 1] = MINUS;
  }

  /** Ew.d, as in `0.5041E+01`; the leading zero goes where the field is full. */
  exponent(value: number, width: number, digits: number): void {
    const size = Math.abs(value) < SMALLEST ? 0 : Math.abs(value);
    if (!this.startField(width, size < LARGEST)) return;
    let exponent = size === 0 ? 0 : Math.floor(Math.log10(size)) + 1;
    let mantissa = Math.round(size * powerOfTen(digits - exponent));
    if (mantissa >= powerOfTen(digits)) {
      mantissa /= 10;
      exponent++;
    }
    let at = this.digits(Math.abs(exponent), 2, this.end);
    this.bytes[--at] = exponent < 0 ? MINUS : PLUS;
    this.bytes[--at] = LETTER_E;
    at = this.digits(mantissa, digits, at);
    this.bytes[--at] = POINT;
    if (digits + (value < 0 ? 7 : 6) <= width) this.bytes[--at] = ZERO;
    if (value < 0) this.bytes[at - 1] = MINUS;
  }

  /** A value that does not fit, or is no number, fills its field with asterisks. */
  private startField(width: number, fits: boolean): boolean {
    this.end += width;
    if (!fits) this.bytes.fill('*', this.end - width, this.end);
    return fits;
  }

  /** Writes at least `count` digits that end before `end`, and gives where they start. */
  private digits(value: number, count: number, end: number): number {
    let at = end;
    for (let rest = value | 0; rest > 0 || end - at < count; rest = (rest / 10) | 0)
      this.bytes[--at] = ZERO + (rest % 10);
    return at;
  }
}
