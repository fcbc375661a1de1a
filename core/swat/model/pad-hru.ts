import { bytesToText, inputLines, isBlank, lineEndingOf, textToBytes } from './input-lines.ts';

const FULL_LINES = 53;

/**
 * Lengthens a short .hru file with lines of 0, which mean "use the default". Without them SWAT leaves the
 * denitrification settings uninitialised, and flow changes with things such as the folder's name.
 */
export function padHruFile(bytes: Uint8Array): Uint8Array {
  const text = bytesToText(bytes);
  const last = inputLines(text).findLast((line) => !isBlank(line.text));
  if (!last || last.number >= FULL_LINES) return bytes;
  const ending = lineEndingOf(text);
  const padding = `${'0'.padStart(16)}${ending}`.repeat(FULL_LINES - last.number);
  return textToBytes(text.slice(0, last.start + last.text.length) + ending + padding);
}
