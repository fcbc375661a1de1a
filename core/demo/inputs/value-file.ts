/**
 * The lines of a file that has one value a line, as words: `NAME=default` is a value, `Some_words:` a caption,
 * and `-` a blank line. The demo's writer and its model both go by these, so they agree on every line.
 */
export type Template = string;

export type Values = Record<string, string | number>;

const wordsOf = (template: Template): string[] => template.trim().split(/\s+/);

export const fixed = (value: number, width: number, decimals: number): string =>
  value.toFixed(decimals).padStart(width);
export const whole = (value: number, width: number): string => String(value).padStart(width);
export const fixedRow = (values: number[], width: number, decimals: number): string =>
  values.map((value) => fixed(value, width, decimals)).join('');

/** Names come in 13-column slots. */
export const nameRow = (names: string[]): string => names.map((name) => name.padStart(13)).join('');

function valueLine(name: string, value: string | number): string {
  const text = typeof value === 'number' ? value.toFixed(4) : value;
  const isFileName = !/^-?[\d.]+$/.test(text);
  return `${isFileName ? text.padEnd(16) : text.padStart(16)}    | ${name}`;
}

/** A number is written as a real; give a switch as text. */
export function fillTemplate(template: Template, values: Values = {}): string[] {
  return wordsOf(template).map((word) => {
    if (word === '-') return '';
    const [name = '', fallback] = word.split('=');
    return fallback === undefined ? word.replaceAll('_', ' ') : valueLine(name, values[name] ?? fallback);
  });
}

/** Where a value stands among a file's lines, which start with its title. */
export const lineIndexOf = (template: Template, name: string): number =>
  wordsOf(template).findIndex((word) => word.startsWith(`${name}=`)) + 1;
