import fs from 'node:fs';
import path from 'node:path';
import { isDirectory, isFile, retryWhileHeld } from '../../base/files.ts';
import { errorCode } from '../../base/problem.ts';
import { readText } from '../../base/text.ts';
import type { StoredSeries } from '../iteration.ts';
import { journalDir, logFile } from './iteration-files.ts';
import {
  checksumOf,
  type DoneEntry,
  type JournalEntry,
  LINES_EXTENSION,
  parseLine,
  type RunResult,
  SERIES_EXTENSION,
} from './journal-entry.ts';

const BYTES = Float32Array.BYTES_PER_ELEMENT;

export const readRunLog = (iterationDir: string, run: number): string | undefined =>
  isFile(logFile(iterationDir, run)) ? readText(logFile(iterationDir, run)) : undefined;

/** Reads what all writers have recorded, and on each `poll` what they have added. It passes over what is torn. */
export class JournalReader {
  /** By run number. */
  readonly entries = new Map<number, JournalEntry>();
  private readonly dir: string;
  private readonly starts: number[] = [0];
  private readonly bytesRead = new Map<string, number>();
  private readonly descriptors = new Map<string, number>();
  /** On a shared disk a line can show before its series does. */
  private unconfirmed: JournalEntry[] = [];

  /** Series that were safely on disk are checked against their checksums when they are read, or at once with `all`. */
  constructor(
    private readonly iterationDir: string,
    private readonly series: readonly StoredSeries[],
    private readonly check: 'all' | 'unsynced',
  ) {
    this.dir = journalDir(iterationDir);
    for (const { axis } of series) this.starts.push(this.starts.at(-1)! + axis.length * BYTES);
  }

  /** The entries of runs that had none before. */
  poll(): JournalEntry[] {
    const added: JournalEntry[] = [];
    const waiting = this.unconfirmed.splice(0);
    const consider = (entry: JournalEntry, trusted: boolean): void => {
      const earlier = this.entries.get(entry.run);
      if (earlier && (earlier.status === 'done' ? this.isIntact(earlier) : entry.status === 'failed')) return;
      if (!trusted && !this.isIntact(entry)) return void this.unconfirmed.push(entry);
      this.entries.set(entry.run, entry);
      if (!earlier) added.push(entry);
    };
    this.withFiles(() => {
      for (const entry of waiting) consider(entry, false);
      for (const writer of this.writers()) {
        const entries = this.newEntries(writer);
        const safe = this.check === 'all' ? 0 : Math.min(entries.at(-1)?.synced ?? 0, this.seriesSize(writer));
        for (const entry of entries) {
          consider(entry, entry.status === 'failed' || entry.offset + this.starts.at(-1)! <= safe);
        }
      }
    });
    return added;
  }

  /** Undefined when its series are damaged. */
  readResult(entry: JournalEntry): RunResult | undefined {
    if (entry.status === 'failed') return { ...entry, log: readRunLog(this.iterationDir, entry.run) ?? '' };
    const series = this.readRun(entry);
    return series && { ...entry, series };
  }

  private readRun(entry: DoneEntry): Float32Array[] | undefined {
    const arrays = this.series.map(({ axis }) => new Float32Array(axis.length));
    const intact = this.withFiles(() => arrays.every((array, position) => this.readInto(array, entry, position)));
    return intact ? arrays : undefined;
  }

  /** One series of many runs, run after run, and the runs in which it is damaged. */
  readSeries(position: number, entries: readonly DoneEntry[]): { values: Float32Array; damaged: number[] } {
    const { length } = this.series[position]!.axis;
    const values = new Float32Array(length * entries.length);
    const damaged = this.withFiles(() =>
      entries.filter(
        (entry, row) => !this.readInto(values.subarray(row * length, (row + 1) * length), entry, position),
      ),
    );
    return { values, damaged: damaged.map(({ run }) => run) };
  }

  private isIntact(entry: JournalEntry): boolean {
    return entry.status === 'failed' || this.readRun(entry) !== undefined;
  }

  private writers(): string[] {
    const names = isDirectory(this.dir) ? fs.readdirSync(this.dir).sort() : [];
    return names.filter((name) => name.endsWith(LINES_EXTENSION)).map((name) => path.basename(name, LINES_EXTENSION));
  }

  private seriesSize(writer: string): number {
    return fs.statSync(path.join(this.dir, writer + SERIES_EXTENSION), { throwIfNoEntry: false })?.size ?? 0;
  }

  private newEntries(writer: string): JournalEntry[] {
    const descriptor = this.open(writer + LINES_EXTENSION);
    if (descriptor === undefined) return [];
    const start = this.bytesRead.get(writer) ?? 0;
    const bytes = Buffer.alloc(Math.max(0, fs.fstatSync(descriptor).size - start));
    fs.readSync(descriptor, bytes, 0, bytes.length, start);
    const whole = bytes.lastIndexOf('\n') + 1;
    this.bytesRead.set(writer, start + whole);
    return bytes
      .toString('utf8', 0, whole)
      .split('\n')
      .flatMap((text) => {
        const line = parseLine(text);
        return line ? [{ ...line, writer }] : [];
      });
  }

  private readInto(target: Float32Array, entry: DoneEntry, position: number): boolean {
    const descriptor = this.open(entry.writer + SERIES_EXTENSION);
    if (descriptor === undefined) return false;
    const read = fs.readSync(descriptor, target, 0, target.byteLength, entry.offset + this.starts[position]!);
    return read === target.byteLength && checksumOf(target) === entry.checksums[position];
  }

  private open(name: string): number | undefined {
    if (!this.descriptors.has(name)) {
      if (this.descriptors.size >= 64) this.closeFiles();
      try {
        const descriptor = retryWhileHeld(() => fs.openSync(path.join(this.dir, name), 'r'));
        this.descriptors.set(name, descriptor);
      } catch (error) {
        if (errorCode(error) !== 'ENOENT') throw error;
      }
    }
    return this.descriptors.get(name);
  }

  /** No file stays open between calls: on Windows that would keep the folder from being moved. */
  private withFiles<T>(action: () => T): T {
    try {
      return action();
    } finally {
      this.closeFiles();
    }
  }

  private closeFiles(): void {
    for (const descriptor of this.descriptors.values()) fs.closeSync(descriptor);
    this.descriptors.clear();
  }
}
