import type { RunResult } from '../../project/store/journal-entry.ts';

const RUNS_TO_PROVE = 2;
/** Later runs reach parameter values that the first did not. */
const CHECK_EVERY = 100;

type Checked = Pick<RunResult, 'run' | 'upstream'>;

/**
 * Says which runs are made on the whole model as well as on its upstream part. They are runs of the iteration, with
 * its own parameter sets, so the proof costs no runs of its own.
 */
export class UpstreamProof {
  private readonly agreeing = new Set<number>();
  private differs = false;

  constructor(earlier: Iterable<Checked>) {
    for (const run of earlier) this.note(run);
  }

  note({ run, upstream }: Checked): void {
    if (upstream === 'agrees') this.agreeing.add(run);
    if (upstream === 'differs') this.differs = true;
  }

  get isProved(): boolean {
    return !this.differs && this.agreeing.size >= RUNS_TO_PROVE;
  }

  needsCheck(run: number): boolean {
    return !this.isProved || run % CHECK_EVERY === 0;
  }
}
