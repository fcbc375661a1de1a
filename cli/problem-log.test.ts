import { expect, test } from 'vitest';
import { createProblemLog } from './problem-log.ts';

test('a warning is said once, but again for another line', () => {
  const bare = { severity: 'warning', message: 'Some values lie outside the limits.' } as const;
  const [first, second] = [4, 5].map((line) => ({ ...bare, file: 'par_inf.txt', line }));
  const log = createProblemLog();
  expect([first, first, bare, second].map(log.add)).toEqual([true, false, false, true]);
  expect(log.all).toEqual([first, second]);
});
