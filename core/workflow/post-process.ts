import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../base/files.ts';
import { nearest } from '../base/nearest.ts';
import { type Problem, UserError } from '../base/problem.ts';
import { safeFileName } from '../base/safe-file-name.ts';
import { findIteration } from '../project/find-iteration.ts';
import type { Iteration } from '../project/iteration.ts';
import type { Project } from '../project/project.ts';
import type { AnalysisOverrides } from '../project/settings.ts';
import { withProjectLock } from '../project/store/lock.ts';
import { analyseIteration } from '../results/analyse.ts';
import type { IterationResults } from '../results/iteration-results.ts';
import { saveResults } from '../results/stored-results.ts';
import { writeResultFiles } from '../swatcup/write-results.ts';
import { assertOutsideModel } from './export.ts';

/** Overrides as they apply to this iteration. A threshold belongs to its objective, so a new objective drops it. */
export function overridesFor(
  { manifest }: Iteration,
  overrides: AnalysisOverrides | undefined,
): AnalysisOverrides | undefined {
  if (!overrides) return undefined;
  const names = manifest.settings.variables.map(({ name }) => name);
  const unknown = Object.keys(overrides.weights ?? {}).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const likely = nearest(unknown, names);
    throw new UserError(`There is no observed variable named "${unknown}".`, {
      remedy: likely ? `Did you mean ${likely}?` : `They are: ${names.join(', ')}.`,
    });
  }
  const changesObjective = (overrides.objective ?? manifest.settings.objective) !== manifest.settings.objective;
  return changesObjective && overrides.threshold === undefined ? { ...overrides, threshold: null } : overrides;
}

function chooseFolder(project: Project, iteration: Iteration, location: string | undefined): string {
  if (location === undefined) {
    // SWAT-CUP's own result files are never overwritten.
    return iteration.origin === 'freshet'
      ? iteration.dir
      : path.join(project.dir, 'Freshet.OUT', safeFileName(iteration.name));
  }
  const out = path.resolve(location);
  assertOutsideModel(project, out);
  const [top = ''] = path.relative(project.dir, out).split(path.sep);
  const isOriginals = /^(SUFI2|PSO|GLUE|Para_Sol|MCMC)\.(IN|OUT)$/i.test(top);
  if (
    isOriginals ||
    (iteration.origin === 'swatcup' && iteration.dir !== project.dir && isInside(iteration.dir, out))
  ) {
    throw new UserError("This folder holds SWAT-CUP's own files, which Freshet never overwrites.", {
      file: out,
      remedy: 'Choose another.',
    });
  }
  return out;
}

export async function postProcess(
  project: Project,
  request: { iteration?: string; overrides?: AnalysisOverrides; out?: string },
): Promise<{ results: IterationResults; out: string; problems: Problem[] }> {
  const iteration = findIteration(project.dir, request.iteration);
  const overrides = overridesFor(iteration, request.overrides);
  const out = chooseFolder(project, iteration, request.out);
  const results = analyseIteration(iteration, overrides);
  const write = (): void => {
    fs.mkdirSync(out, { recursive: true });
    if (out === iteration.dir && !overrides) saveResults(iteration, results);
    else writeResultFiles(iteration, results, out);
  };
  if (request.out === undefined) await withProjectLock(project.dir, write);
  else write();
  // What a SWAT-CUP folder's files say of its settings is what its stored runs are scored with.
  const fromProject = project.origin === 'swatcup' && iteration.origin === 'swatcup' ? project.problems : [];
  const problems = [
    ...fromProject.filter((problem) => !results.problems.some(({ message }) => message === problem.message)),
    ...results.problems,
  ];
  return {
    results,
    out,
    problems: problems.map((problem) => (problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem)),
  };
}
