import fs from 'node:fs';
import { createMemo } from '../../results/memo.ts';

/** One run's rows in a series file. */
export interface Block {
  /** As written above the rows. */
  number: number;
  line: number;
  start: number;
  end: number;
  rows: number;
  /** It holds NaN, asterisks or other text. */
  unreadable: boolean;
}

const CHUNK_BYTES = 1 << 20;
const [LINE_FEED, RETURN, SPACE, PLUS, MINUS, POINT, ZERO, NINE] = [10, 13, 32, 43, 45, 46, 48, 57];
const IN_NUMBER = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\d.eE+-]/.test(String.fromCharCode(byte))));
const POWERS = Float64Array.from({ length: 309 }, (_, exponent) => Number(`1e${exponent}`));

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;

function withFile<T>(file: string, action: (descriptor: number) => T): T {
  const descriptor = fs.openSync(file, 'r');
  try {
    return action(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A line of one word opens a block. The files reach gigabytes, so they are scanned as bytes, a piece at a time. */
function scanBlocks(descriptor: number): Block[] {
  const blocks: Block[] = [];
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let block: Block | undefined;
  let [line, words, number, previous, foreign] = [1, 0, 0, SPACE, false];
  for (let offset = 0, size = 1; size > 0; offset += size) {
    size = fs.readSync(descriptor, chunk, 0, CHUNK_BYTES, offset);
    // The end of the file ends its last line.
    if (size === 0) chunk[0] = LINE_FEED;
    for (let index = 0; index < (size || 1); index++) {
      const byte = chunk[index]!;
      if (byte > SPACE) {
        if (previous <= SPACE) words++;
        if (words === 1 && isDigit(byte)) number = number * 10 + byte - ZERO;
        else if (IN_NUMBER[byte] === 0) foreign = true;
      } else if (byte === LINE_FEED || byte === RETURN) {
        const end = offset + index;
        if (words === 1 && number > 0) {
          block = { number, line, start: end, end, rows: 0, unreadable: false };
          blocks.push(block);
        } else if (words > 1 && block) {
          block.rows++;
          block.end = end;
          block.unreadable ||= foreign || words > 2;
        }
        if (byte === RETURN || previous !== RETURN) line++;
        words = 0;
        number = 0;
        foreign = false;
      }
      previous = byte;
    }
  }
  return blocks;
}

const scans = createMemo<Block[]>(500_000, ({ length }) => length + 1);

export function indexSeriesFile(file: string): Block[] {
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  return scans(JSON.stringify([file, size, mtimeMs, ctimeMs]), () => withFile(file, scanBlocks));
}

/** Gives each `step value` row of a block. */
function parseRows(bytes: Buffer, take: (step: number, value: number) => void): void {
  let at = 0;
  let digits = 0;
  const appendDigits = (start: number): number => {
    let value = start;
    for (digits = 0; isDigit(bytes[at]!); digits++) value = value * 10 + bytes[at++]! - ZERO;
    return value;
  };
  const sign = (): number => {
    const byte = bytes[at];
    if (byte === MINUS || byte === PLUS) at++;
    return byte === MINUS ? -1 : 1;
  };
  const next = (): number => {
    while (bytes[at]! <= SPACE) at++;
    const direction = sign();
    let mantissa = appendDigits(0);
    let exponent = 0;
    if (bytes[at] === POINT) {
      at++;
      mantissa = appendDigits(mantissa);
      exponent = -digits;
    }
    if ((bytes[at]! | SPACE) === 101) {
      at++;
      exponent += sign() * appendDigits(0);
    }
    const ended = !(bytes[at]! > SPACE);
    while (bytes[at]! > SPACE) at++;
    if (!ended) return Number.NaN;
    const power = POWERS[Math.abs(exponent)] ?? Number.POSITIVE_INFINITY;
    return direction * (exponent < 0 ? mantissa / power : mantissa * power);
  };
  while (at < bytes.length) take(next(), next());
}

/** A row for each block, with step 1 first. NaN at the steps that a block lacks, and for an absent block. */
export function readBlocks(file: string, blocks: readonly (Block | undefined)[], steps: number): Float32Array {
  const values = new Float32Array(blocks.length * steps).fill(Number.NaN);
  withFile(file, (descriptor) => {
    for (const [row, block] of blocks.entries()) {
      if (!block || block.unreadable) continue;
      const bytes = Buffer.alloc(block.end - block.start);
      fs.readSync(descriptor, bytes, 0, bytes.length, block.start);
      parseRows(bytes, (step, value) => {
        if (step >= 1 && step <= steps) values[row * steps + step - 1] = value;
      });
    }
  });
  return values;
}
