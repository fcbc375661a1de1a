import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { resumeIteration, startIteration } from '../../runner/iteration-runner.ts';
import { listed, resultsOf, standIn, standInProject } from '../../testing/stand-in.ts';
import { removeIteration } from './change-iteration.ts';
import { writeDerivedIteration } from './derived.ts';
import { hasDamagedRuns, listIterationNames, readIteration } from './iterations.ts';

async function finished() {
  const project = await standInProject();
  const { swat, calls } = standIn({ faults: { 2: 'crash' } });
  const { iteration } = await startIteration(project, listed(project, [1, 2, 3, 4, 0], 'Zeta'), { swat, jobs: 1 });
  return { project, swat, calls, iteration };
}

describe('a stored iteration', () => {
  it('refuses a series that has rotted on disk, and resuming repeats that run alone', async () => {
    const { project, swat, calls, iteration } = await finished();
    const expected = resultsOf(iteration);
    const journal = path.join(iteration.dir, 'journal');
    const file = path.join(journal, fs.readdirSync(journal).find((name) => name.endsWith('.f32'))!);
    fs.writeFileSync(file, fs.readFileSync(file).fill(1, 40, 41));

    expect(() => iteration.readEnsemble('flow')).toThrow(/run 1 are damaged.*Resume/);
    expect(hasDamagedRuns(iteration)).toBe(true);
    const repaired = (await resumeIteration(project, 'Zeta', { swat })).iteration;
    expect(resultsOf(repaired)).toEqual(expected);
    expect(calls().map(({ a }) => a)).toEqual([1, 2, 3, 4, 0, 1]);
    expect(hasDamagedRuns(repaired)).toBe(false);
  });

  it('can be derived from the runs of another, for a part of its period', async () => {
    const { project, iteration } = await finished();
    const [stored] = iteration.manifest.series;
    const axis = { ...stored.axis, first: stored.axis.first + 10, length: 5 };
    const manifest = { ...iteration.manifest, createdAt: new Date().toISOString(), series: [{ ...stored, axis }] };
    const derived = writeDerivedIteration(project, 'Alpha', manifest, iteration, [4, 2]);

    expect(derived).toMatchObject({
      finished: true,
      runs: [
        { run: 1, values: [4, 1] },
        { run: 2, status: 'failed' },
      ],
    });
    expect(derived.readEnsemble('flow').values).toEqual(iteration.readEnsemble('flow', [4]).values.slice(10, 15));
    expect(listIterationNames(project.dir)).toEqual(['Zeta', 'Alpha']);
    removeIteration(project.dir, 'Zeta');
    expect(fs.readdirSync(path.dirname(iteration.dir))).toEqual(['Alpha']);
    expect(() => readIteration(project.dir, 'Zeta')).toThrow('Choose one of: Alpha');
  });
});
