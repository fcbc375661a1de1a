import type { Outcome, Search, SearchProblem, StopReason } from './search.ts';

/** A method as straight-line code: it yields a batch of parameter sets and is handed their scores, in order. */
export type Steps<Score> = Generator<number[][], StopReason, Score[]>;

export interface StopTrace {
  /** Absent until the search has ended. */
  stop?: StopReason;
}

/**
 * Turns steps into ask and tell, and holds them to the budget: the last batch is cut short, and its scores are not
 * handed back. `score` reduces an outcome at once, so that a large batch does not keep its series.
 */
export function stepwiseSearch<Score>(
  budget: number,
  steps: Steps<Score>,
  score: (outcome: Outcome) => Score,
): Search<StopTrace> {
  let stop: StopReason | undefined;
  let left = budget;
  let batch: number[][] = [];
  let cutShort = false;
  let scores = new Map<number, Score>();

  function advance(): void {
    const next = cutShort ? undefined : steps.next(batch.map((_, index) => scores.get(index)!));
    const wanted = next && !next.done ? next.value : [];
    batch = wanted.slice(0, left);
    cutShort = batch.length < wanted.length;
    left -= batch.length;
    scores = new Map();
    if (next?.done) stop = next.value;
    else if (batch.length === 0) stop = left === 0 ? 'budget' : 'complete';
  }

  advance();
  return {
    ask() {
      if (scores.size > 0) throw new Error('A batch was asked for before the last one was told');
      return batch.map((values) => [...values]);
    },
    tell(index, outcome) {
      if (!batch[index] || scores.has(index)) throw new Error(`Run ${index} of the batch is not awaited`);
      scores.set(index, score(outcome));
      if (scores.size === batch.length) advance();
    },
    trace: () => ({ stop }),
  };
}

/** Sets that are all known at the start. They make one batch, so any number of cores can share them. */
export function listedSearch(budget: number, sets: number[][]): Search<StopTrace> {
  function* steps(): Steps<undefined> {
    yield sets;
    return 'complete';
  }
  return stepwiseSearch(budget, steps(), () => undefined);
}

/** A failed run, or one whose goal is undefined, is worse than any other. */
export function lossOfOutcome(problem: SearchProblem, outcome: Outcome): number {
  const loss = outcome.status === 'done' ? problem.lossOf(outcome.goal) : Number.NaN;
  return Number.isFinite(loss) ? loss : Number.POSITIVE_INFINITY;
}
