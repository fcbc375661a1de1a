import type { Progress } from '../core/runner/run-events.ts';
import { plainText } from './output.ts';
import { significant } from './table.ts';

const BAR_WIDTH = 24;
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 10_000;

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min`;
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

export function progressLine({ iteration, phase, done, failed, budget, remainingSeconds, best }: Progress): string {
  const filled = Math.min(BAR_WIDTH, Math.floor(((done + failed) / Math.max(1, budget)) * BAR_WIDTH));
  const details = [
    `${done + failed}/${budget}`,
    failed > 0 && `${failed} failed`,
    phase !== 'running' && phase,
    phase === 'running' && remainingSeconds !== undefined && `${formatDuration(remainingSeconds)} remaining`,
    best && `best ${significant(best.goal, 4)}`,
  ];
  return plainText(`${iteration} [${'#'.repeat(filled).padEnd(BAR_WIDTH, '.')}] ${details.filter(Boolean).join(', ')}`);
}

export interface ProgressDisplay {
  show(progress: Progress): void;
  /** Frees the line for other text. */
  clear(): void;
}

/** One line redrawn in a terminal; a line now and then in a log. */
export function createProgressDisplay(stream: NodeJS.WriteStream = process.stderr): ProgressDisplay {
  let shownAt = -Infinity;
  let shownStage = '';
  const clear = (): void => {
    if (stream.isTTY) stream.write('\r\x1b[K');
  };
  return {
    clear,
    show(progress) {
      const stage = `${progress.iteration} ${progress.phase} ${progress.remainingSeconds === undefined}`;
      const isDue = performance.now() - shownAt >= (stream.isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
      if (!isDue && stage === shownStage) return;
      [shownAt, shownStage] = [performance.now(), stage];
      clear();
      const line = progressLine(progress);
      stream.write(stream.isTTY ? line.slice(0, (stream.columns || 80) - 1) : `${line}\n`);
    },
  };
}
