import { doubtfulMark } from '../../core/api.ts';

/** For reading, not for storing: a few significant digits, and a true minus sign. */
export const formatNumber = (value: number, digits = 4): string =>
  String(Number(Math.abs(value) >= 10 ** digits ? value.toFixed(0) : value.toPrecision(digits))).replace(/^-/, '−');

export const formatSigned = (value: number): string => `${value > 0 ? '+' : ''}${formatNumber(value)}`;

export function formatSpan(min: number, max: number, digits?: number): string {
  const [from, to] = [formatNumber(min, digits), formatNumber(max, digits)];
  return from === to ? from : `${from} to ${to}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 9.95) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  const hours = Math.round(minutes / 60);
  return `${Math.floor(hours / 24)} days ${hours % 24} h`;
}

/** Takes a decimal comma too, but not where it could as well mark thousands, as in 1,000. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  if (doubtfulMark(plain) === ',' || !/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain)) return undefined;
  const value = Number(plain.replace(',', '.'));
  // -0 would come back from the file as 0, and wipe the sign from a half-typed -0.2.
  return Number.isFinite(value) ? value + 0 : undefined;
}
