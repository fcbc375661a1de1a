import { describe, expect, test } from 'vitest';
import { cube, minimising, runSearch, TEST_FUNCTIONS } from '../testing/searches.ts';

const { sphere } = TEST_FUNCTIONS;
const SEEDS = [1, 2, 3, 4, 5];

// DDS keeps its step size, so it finds the right valley and does not polish.
describe.each([
  ['pso', {}, 1e-3],
  ['parasol', { requiredChange: 0 }, 1e-3],
  ['dds', {}, 0.15],
] as const)('%s', (method, settings, tolerance) => {
  test.each(Object.entries(TEST_FUNCTIONS))('reaches the minimum of %s', (_, { bounds, goalOf, minimum }) => {
    const misses = SEEDS.map((seed) => {
      const trial = { plan: { method }, settings: { [method]: settings }, bounds, budget: 3000, seed };
      return Math.min(...runSearch({ ...trial, model: minimising(goalOf) }).goals) - minimum;
    });
    expect(misses.sort((a, b) => a - b)[2]).toBeLessThan(tolerance);
  });
});

test.each(['pso', 'dds'] as const)('%s with 300 runs beats 1500 even samples, on a goal to maximise', (method) => {
  const model = minimising((values) => 1 - sphere.goalOf(values));
  const trial = { bounds: cube(10, -3, 7), model, lossOf: (goal: number) => -goal };
  const best = Math.max(...runSearch({ ...trial, plan: { method }, budget: 300 }).goals);
  expect(best).toBeGreaterThan(Math.max(...runSearch({ ...trial, plan: { method: 'sufi2' }, budget: 1500 }).goals));
});

const onSphere = { bounds: sphere.bounds, budget: 2000, model: minimising(sphere.goalOf) };

describe('PSO', () => {
  const run = (pso: object) => runSearch({ ...onSphere, plan: { method: 'pso' }, settings: { pso } });

  test('stops with the iteration that reaches the goal value', () => {
    const { goals, trace } = run({ particles: 10, stopAtGoal: 0.5 });
    expect(trace).toEqual({ stop: 'goal' });
    expect(Math.min(...goals.slice(-10))).toBeLessThanOrEqual(0.5);
    expect(Math.min(...goals.slice(0, -10))).toBeGreaterThan(0.5);
  });

  test('stops after its iterations', () => {
    expect(run({ particles: 3, iterations: 4 })).toMatchObject({ batches: [3, 3, 3, 3], trace: { stop: 'complete' } });
  });

  test('moves no particle faster than the speed limit', () => {
    const { sets } = run({ particles: 10, speedLimit: 0.05 });
    const moves = sets.slice(10).flatMap((set, index) => set.map((value, at) => Math.abs(value - sets[index][at])));
    expect(Math.max(...moves)).toBeCloseTo(0.5, 9);
  });
});

test('DDS changes most parameters at first and one at the end', () => {
  const { sets, goals } = runSearch({ ...onSphere, plan: { method: 'dds' }, settings: { dds: { batchSize: 1 } } });
  const changed = (index: number) => {
    const best = sets[goals.indexOf(Math.min(...goals.slice(0, index)))];
    return sets[index].filter((value, at) => value !== best[at]).length;
  };
  expect(changed(10)).toBe(6);
  expect([1995, 1996, 1997, 1998, 1999].map(changed)).toEqual([1, 1, 1, 1, 1]);
});

describe('ParaSol', () => {
  const plan = { method: 'parasol' } as const;

  test('stops when the criterion stalls', () => {
    const model = minimising((values) => 10 + sphere.goalOf(values));
    const { goals, trace } = runSearch({ ...onSphere, plan, model, budget: 20_000 });
    expect(trace).toEqual({ stop: 'stalled' });
    expect(goals.length).toBeLessThan(3000);
    expect(Math.min(...goals)).toBeCloseTo(10, 1);
  });

  test('puts points on a bound, and keeps sampling afar after it has converged', () => {
    const trial = { ...onSphere, plan, bounds: cube(2, 1, 5), settings: { parasol: { requiredChange: 0 } } };
    const { sets } = runSearch(trial);
    expect(sets).toContainEqual([1, 1]);
    expect(sets.slice(-200).some(([x]) => x > 4)).toBe(true);
  });

  test('weighs two variables alike, whatever their units', () => {
    const run = (unit: number) =>
      runSearch({
        plan,
        bounds: cube(1, -5, 5),
        budget: 400,
        observed: [Float64Array.of(0, 0), Float64Array.of(0, 0)],
        settings: { parasol: { requiredChange: 0 } },
        model: ([x]) => ({
          status: 'done',
          goal: 0,
          simulated: [Float64Array.of(x - 1, 1), Float64Array.of((x + 1) * unit, unit)],
        }),
      }).sets.slice(-100);
    for (const unit of [1, 1000]) {
      const last = run(unit).map(([x]) => x);
      expect(last.sort((a, b) => a - b)[50]).toBeCloseTo(0, 1);
    }
  });
});
