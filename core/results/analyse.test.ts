import { describe, expect, it } from 'vitest';
import { syntheticIteration } from '../testing/synthetic-iteration.ts';
import { analyseIteration, createAnalyser } from './analyse.ts';
import type { IterationResults } from './iteration-results.ts';
import { createScorer } from './scoring.ts';

const observed = [1, 2, 3, 4, 5, 6];
/** Run 1 fits the first half, run 2 the second. */
const simulated = [
  [1, 2, 3, 9, 9, 9],
  [2, 3, 4, 4, 5, 6],
  [0, 0, 1, 1, 2, 2],
];
const SECOND_HALF = { from: '2001-01-04', to: '2001-01-06' };

const goalsOf = ({ runs }: IterationResults) => runs.map(({ goal }) => goal);
const messagesOf = ({ problems }: IterationResults) => problems.map(({ message }) => message).join('\n');

describe('validation data', () => {
  const iteration = syntheticIteration([{ observed, simulated }], { settings: { validation: SECOND_HALF } });

  it('never enter the goal of a calibration, yet get their statistics', () => {
    const { best, variables } = analyseIteration(iteration);
    expect(best).toEqual({ run: 1, goal: 1 });
    expect(variables[0].calibration).toMatchObject({
      points: 3,
      ns: 1,
      period: { from: '2001-01-01', to: '2001-01-03' },
    });
    expect(variables[0].validation).toMatchObject({ points: 3, ns: -24, period: SECOND_HALF });
  });

  it('stay out of the goal where the two periods overlap', () => {
    const settings = { calibration: { from: '2001-01-02', to: '2001-01-06' }, validation: SECOND_HALF };
    const { manifest, observations } = syntheticIteration([{ observed, simulated }], { settings });
    expect([...createScorer(manifest, observations).observed[0]]).toEqual([2, 3]);
  });

  it('stay out of a month that the validation period only touches', () => {
    const settings = { validation: { from: '2001-04-15', to: '2001-06-30' } };
    const [{ calibration, validation }] = analyseIteration(
      syntheticIteration([{ observed, simulated }], { settings, step: 'month' }),
    ).variables;
    expect([calibration?.points, validation?.points]).toEqual([3, 2]);
  });

  it('include every point of a validation gauge', () => {
    const results = analyseIteration(
      syntheticIteration([
        { observed, simulated },
        { observed: simulated[2], simulated, variable: { role: 'validation' } },
      ]),
    );
    expect(goalsOf(results)).toEqual(goalsOf(analyseIteration(syntheticIteration([{ observed, simulated }]))));
    expect(results.variables[1]).toMatchObject({
      calibration: undefined,
      validation: { points: 6 },
      contribution: null,
    });
  });

  it('are what a validation is scored on, but do not choose its best run', () => {
    const validate = (bestRun: number, runs: (number[] | null)[]) =>
      analyseIteration(
        syntheticIteration([{ observed, simulated: runs }], {
          settings: { validation: SECOND_HALF },
          manifest: { purpose: 'validation', bestRun },
        }),
      );
    const results = validate(1, simulated);
    expect(goalsOf(results).slice(0, 2)).toEqual([-24, 1]);
    expect(results.best).toEqual({ run: 1, goal: -24 });
    expect(results.parameters[0].suggested).toBeUndefined();
    expect(messagesOf(validate(1, [null, ...simulated.slice(1)]))).toMatch(/best set, run 1, has no results/);
  });
});

describe('runs', () => {
  it('that failed are left out of the band, and counted', () => {
    const results = analyseIteration(syntheticIteration([{ observed, simulated: [simulated[0], null, simulated[1]] }]));
    expect(results).toMatchObject({ bandRuns: 2, failed: [{ run: 2 }], best: { run: 3 } });
    expect(results.variables[0].band.mean).toEqual([1.5, 2.5, 3.5, 6.5, 7, 7.5]);
    expect(messagesOf(results)).toMatch(/1 of 3 runs failed/);
  });

  it('with an undefined goal are never best, and results stay plain JSON', () => {
    const results = analyseIteration(
      syntheticIteration([{ observed, simulated: [[-9, 2, 3, 4, 5, 6], simulated[2]] }]),
      { objective: 'logns', threshold: -1e9 },
    );
    expect(results.runs).toMatchObject([{ goal: null, behavioural: false }, { behavioural: true }]);
    expect(results.best.run).toBe(2);
    expect(JSON.parse(JSON.stringify(results))).toEqual(results);
  });

  it('score the same while they run as afterwards', () => {
    const thirds = simulated.map((run) => run.map((value) => value / 3));
    const iteration = syntheticIteration([
      { observed: [1, Number.NaN, 3, 4, 5, 6], simulated: thirds },
      { observed, simulated, variable: { weight: 2 } },
    ]);
    const scorer = createScorer(iteration.manifest, iteration.observations);
    expect(thirds.map((run, index) => scorer.score([run, simulated[index]]).goal)).toEqual(
      goalsOf(analyseIteration(iteration)),
    );
  });

  it('are refused with the reason when none has a goal', () => {
    expect(() => analyseIteration(syntheticIteration([{ observed: Array(6).fill(2), simulated }]))).toThrow(
      /NS is undefined for Q1, because its observations do not vary/,
    );
    expect(() => analyseIteration(syntheticIteration([{ observed, simulated }]), { weights: { Q1: 0 } })).toThrow(
      /weight 0/,
    );
    expect(() => analyseIteration(syntheticIteration([{ observed, simulated: [null, null] }]))).toThrow(
      /All 2 runs .* Synthetic failure/,
    );
  });

  it('of an unfinished iteration are analysed as far as they go', () => {
    expect(messagesOf(analyseIteration({ ...syntheticIteration([{ observed, simulated }]), finished: false }))).toMatch(
      /unfinished.*3 runs/,
    );
  });
});

describe('a trial run', () => {
  it('needs neither parameters nor observations', () => {
    const manifest = { purpose: 'trial', plan: { method: 'given', sets: [[]] } };
    const results = analyseIteration(syntheticIteration([{ simulated: [observed] }], { manifest, sets: [[]] }));
    expect(results).toMatchObject({
      best: { run: 1, goal: null },
      problems: [],
      unobserved: [{ best: observed, unit: expect.stringMatching(/^m/) }],
    });
  });
});

describe('parameters', () => {
  it('that are frozen keep their value, and have no t or correlation', () => {
    const sets = [
      [0.1, 0.5],
      [0.5, 0.5],
      [0.9, 0.5],
    ];
    const parameters = [
      { identifier: 'v__ESCO.hru', min: 0, max: 1 },
      { identifier: 'v__EPCO.hru', min: 0.5, max: 0.5 },
    ];
    const results = analyseIteration(syntheticIteration([{ observed, simulated }], { sets, manifest: { parameters } }));
    expect(results.parameters[1]).toMatchObject({ suggested: { min: 0.5, max: 0.5 }, t: null, p: null });
    expect(results.parameters[0].suggested!.max).toBeGreaterThan(0.75);
    expect(results.correlation).toEqual([
      [1, null],
      [null, null],
    ]);
  });
});

describe('other settings', () => {
  const gauges = [
    { observed, simulated },
    { observed: simulated[0], simulated },
  ];
  const iteration = syntheticIteration(gauges, { settings: { threshold: 0 } });

  it("change the goal, whose terms are the variables' contributions", () => {
    const { best, variables } = analyseIteration(iteration, { weights: { Q1: 1, Q2: 99 } });
    expect([analyseIteration(iteration).best.run, best.run]).toEqual([2, 1]);
    expect(variables[1]).toMatchObject({ objectiveValue: 1, contribution: 0.99 });
    expect(variables[0].contribution! + 0.99).toBeCloseTo(best.goal!, 12);
    expect(() => analyseIteration(iteration, { weights: { Q9: 1 } })).toThrow(/no observed variable "Q9"/);
  });

  it('give the behavioural runs a band of their own', () => {
    const [variable] = analyseIteration(iteration, { threshold: 0.5 }).variables;
    expect(variable.behaviouralBand?.upper).toEqual(simulated[1]);
    expect(variable.calibration?.behavioural).toEqual({ pFactor: 0.5, rFactor: 0 });
    expect(analyseIteration(iteration, { threshold: null }).variables[0].behaviouralBand).toBeUndefined();
  });

  it("do not apply one objective's threshold to another", () => {
    const results = analyseIteration(iteration, { objective: 'rsr' });
    expect(results.threshold).toBeUndefined();
    expect(messagesOf(results)).toMatch(/threshold 0 was set for NS/);
  });

  it('give the same numbers from remembered pieces as from scratch', () => {
    const analyse = createAnalyser(iteration);
    const changes = [
      {},
      { objective: 'mns' },
      { objective: 'mns', mnsPower: 3 },
      { band: 'swatcup' },
      { validation: SECOND_HALF },
      { weights: { Q1: 0 } },
      { threshold: -5 },
      {},
    ] as const;
    for (const overrides of changes) expect(analyse(overrides)).toEqual(analyseIteration(iteration, overrides));
  });
});
