import { afterEach, describe, expect, it, vi } from 'vitest';
import { awakeSeconds } from '../awake-clock.ts';
import { TimeLimit } from './time-limit.ts';

afterEach(() => vi.restoreAllMocks());

describe('the time limit', () => {
  it("comes from the model's size until a run has ended, and then from the runs", () => {
    const limit = new TimeLimit(10_000, []);
    expect(limit.seconds).toBe(2000);
    for (const seconds of [4, 6]) limit.noteDone(seconds);
    expect(limit.seconds).toBe(50);
    expect(new TimeLimit(10_000, [4, 6]).seconds).toBe(180);
  });

  it('grows while run after run meets it', () => {
    const limit = new TimeLimit(10, []);
    limit.noteDone(0.1);
    const limits = [1, 2, 3].map(() => {
      limit.noteTimeOut();
      return limit.seconds;
    });
    limit.noteDone(0.1);
    expect([...limits, limit.seconds]).toEqual([20, 40, 80, 20]);
  });

  it('does not count a night of sleep', () => {
    const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    const [start, before] = [performance.now(), awakeSeconds()];
    now.mockReturnValue(start + 1000);
    expect(awakeSeconds() - before).toBeCloseTo(1);
    now.mockReturnValue(start + 8 * 3_600_000);
    expect(awakeSeconds() - before).toBeLessThan(5);
  });
});
