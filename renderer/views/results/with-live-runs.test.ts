import { expect, test } from 'vitest';
import type { ShownResults } from '../../../core/api.ts';
import { withLiveRuns } from './with-live-runs.ts';

test('runs heard since the last analysis join it once, and failed ones do not', () => {
  const first = { run: 1, values: [1], goal: 20, behavioural: false };
  const results = { objective: 'pbias', threshold: 10, runs: [first], best: { run: 1, goal: 20 } } as ShownResults;
  const heard = [first, { run: 2, values: [2], goal: null, failure: 'crashed' }, { run: 3, values: [3], goal: -5 }];
  expect(withLiveRuns(results, heard)).toMatchObject({
    runs: [first, { run: 3, behavioural: true }],
    best: { run: 3, goal: -5 },
  });
});
