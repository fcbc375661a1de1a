import { indexOfBest, isBehavioural, type ShownResults } from '../../../core/api.ts';
import type { LiveRun } from '../../stores/run-store.ts';

/** The dots need no analysis, so they do not wait for the next one. The band and its statistics stay as they are. */
export function withLiveRuns(results: ShownResults, heard: readonly LiveRun[]): ShownResults {
  const { objective, threshold } = results;
  const known = new Set(results.runs.map(({ run }) => run));
  const added = heard.flatMap(({ run, values, goal, failure }) => {
    if (failure !== undefined || known.has(run)) return [];
    const behavioural = goal !== null && threshold !== undefined && isBehavioural(objective, goal, threshold);
    return [{ run, values, goal, behavioural }];
  });
  if (added.length === 0) return results;
  const runs = [...results.runs, ...added];
  const best =
    runs[
      indexOfBest(
        objective,
        runs.map(({ goal }) => goal ?? Number.NaN),
      )
    ] ?? results.best;
  return { ...results, runs, best: { run: best.run, goal: best.goal } };
}
