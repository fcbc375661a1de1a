import type { RunResult } from '../project/store/journal-entry.ts';
import type { LaneState } from './run-events.ts';

export interface WorkItem {
  run: number;
  values: number[];
}

/** Where runs take place: on this computer, or on a cluster. */
export interface Executor {
  /**
   * Each result is in the journal before `onResult` sees it. Resolves when all are in, or early on a cancel.
   * Rejects, with nothing recorded as a failed run, when the surroundings are at fault; also when `onResult` throws.
   */
  run(items: readonly WorkItem[], onResult: (result: RunResult) => void): Promise<void>;
  /** Makes a stored run again on the whole model, and records nothing. Undefined on a cancel. */
  agreesWithWhole?(stored: RunResult): Promise<boolean | undefined>;
  lanes(): LaneState[];
  /** Ends what still runs, and leaves nothing behind but the journal. */
  close(): Promise<void>;
}
