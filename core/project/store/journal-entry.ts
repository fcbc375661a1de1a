import { createHash } from 'node:crypto';

interface Attempt {
  run: number;
  values: number[];
  /** SWAT's own time. */
  seconds: number;
  /** As SWAT's outputs give it. */
  revision?: string;
  /** For each parameter, how many values were held at a limit. Absent when none was. */
  clamped?: number[];
  /**
   * Absent when only the whole model ran. `used`: only its upstream part ran. `agrees`, `differs`: both ran, and the
   * whole model's result is the one stored.
   */
  upstream?: 'used' | 'agrees' | 'differs';
}

/** A run that has ended, on its way to the journal. `series` holds one array for each series of the manifest. */
export type RunResult = Attempt &
  ({ status: 'done'; series: Float32Array[] } | { status: 'failed'; reason: string; log: string });

/** Its series lie one after the other from byte `offset` of the writer's series file. */
export type DoneLine = Attempt & { status: 'done'; offset: number; checksums: string[] };

/** `synced` is how many bytes of the series file were safely on disk when the line was written. */
export type JournalLine = (DoneLine | (Attempt & { status: 'failed'; reason: string })) & { synced: number };

export type JournalEntry = JournalLine & { writer: string };
export type DoneEntry = Extract<JournalEntry, { status: 'done' }>;

export const LINES_EXTENSION = '.jsonl';
export const SERIES_EXTENSION = '.f32';

export const checksumOf = (data: string | Float32Array): string =>
  createHash('sha1').update(data).digest('hex').slice(0, 12);

const seal = (body: string): string => `${body},"checksum":"${checksumOf(body)}"}`;

/** One JSON object, whose last key is the checksum of the text before it. */
export const formatLine = (line: JournalLine): string => `${seal(JSON.stringify(line).slice(0, -1))}\n`;

/** Undefined for a torn or altered line. */
export function parseLine(text: string): JournalLine | undefined {
  const body = text.slice(0, text.lastIndexOf(',"checksum":'));
  return seal(body) === text.trimEnd() ? (JSON.parse(`${body}}`) as JournalLine) : undefined;
}
