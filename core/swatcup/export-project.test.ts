import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { analyseIteration } from '../results/analyse.ts';
import type { IterationResults } from '../results/iteration-results.ts';
import {
  copyFolder,
  dataPath,
  freshet,
  hasRealSwat,
  hasTestData,
  modelPath,
  realSwat,
  tempDir,
} from '../testing/fixtures.ts';
import { editSettings, freshetJson, writeTemp } from '../testing/projects.ts';
import {
  bandMismatches,
  type EXAMPLES,
  editFile,
  examplePath,
  goalsIn,
  newRangesIn,
  numberRows,
  swatCupDir,
  worstError,
} from '../testing/swatcup-files.ts';
import { findIteration } from '../workflow/projects/find-iteration.ts';
import { openProject } from '../workflow/projects/open-project.ts';
import { exportSwatCupProject } from './export-project.ts';

const hasMono = !spawnSync('mono', ['--version']).error;
const goalsOf = ({ runs }: IterationResults) => runs.map(({ goal }) => goal!);

/** A copy of the export with the original's programs in it, after these have run. */
function runOriginal(exported: string, programs: string[]) {
  const dir = copyFolder(exported);
  fs.mkdirSync(path.join(dir, 'Echo'));
  const rerun = programs.includes('SUFI2_execute');
  // Its Linux 95PPU program spells this folder both ways, but its editor fails on names that differ only in case.
  if (!rerun) fs.symlinkSync('SUFI2.OUT', path.join(dir, 'SUFI2.out'));
  for (const name of fs.readdirSync(swatCupDir!).filter((file) => file.endsWith('.exe'))) {
    fs.copyFileSync(name === 'swat.exe' ? realSwat! : path.join(swatCupDir!, name), path.join(dir, name));
  }
  for (const name of fs.readdirSync(dir).filter((file) => /\.(exe|bat)$/.test(file)))
    fs.chmodSync(path.join(dir, name), 0o755);
  // Its Linux extractors for variables without observations expect an older form of definition.
  editFile(dir, 'SUFI2_extract.bat', /^.*No_Obs.*$/gm, '');
  for (const name of fs.readdirSync(path.join(dir, 'SUFI2.OUT'))) {
    // Its Linux HRU extractor aborts on a current C library, whatever the project, so that series is kept.
    if ((rerun && !name.startsWith('HRU_')) || /^(goal|best_|new_pars|95ppu|summary)/.test(name))
      fs.rmSync(path.join(dir, 'SUFI2.OUT', name));
  }
  const env = { ...process.env, PATH: `${dir}${path.delimiter}${process.env.PATH}` };
  for (const program of programs) {
    const { error, signal } = spawnSync(path.join(dir, `${program}.exe`), {
      cwd: dir,
      env,
      stdio: 'ignore',
      timeout: 120_000,
    });
    expect([program, error, signal]).toEqual([program, undefined, null]);
  }
  return path.join(dir, 'SUFI2.OUT');
}

describe.skipIf(!hasTestData || !hasRealSwat)('an exported calibration of a real model', () => {
  let dir: string;
  let exported: string;
  let results: IterationResults;

  beforeAll(() => {
    dir = path.join(tempDir(), 'project');
    exported = path.join(tempDir(), 'exported');
    const gauge = dataPath('models', 'huancane', 'observed.csv');
    const parInf = writeTemp('par_inf.txt', '2\n5\nv__ALPHA_BF.gw 0 1\nv__ESCO.hru 0.5 1\n');
    // The gauge's record also stands in as synthetic observations of a subbasin, an HRU and a second reach.
    const observed = ['rch:FLOW_OUT:3', 'sub:WYLD:2', 'hru:SW_END:7', 'rch:FLOW_OUT:1'].flatMap((output) => [
      '--observed',
      `${output}=${gauge}`,
    ]);
    freshetJson(['new', dir, '--txtinout', modelPath('huancane'), '--par-inf', parInf, ...observed]);
    editSettings(dir, (settings) => {
      Object.assign(settings.variables[0], {
        name: 'Río Huancané: puente',
        weight: 3,
        errorPercent: 10,
        split: { kind: 'constant', threshold: 8 },
        lowWeight: 2,
      });
      settings.unobserved = [{ name: 'ET', output: { file: 'sub', name: 'ET', number: 1 }, step: 'day' }];
      settings.calibration = { from: '2012-03-01', to: '2014-12-31' };
      settings.validation = { from: '2015-01-01', to: '2015-12-31' };
    });
    freshetJson(['run', dir]);
    results = analyseIteration(findIteration(dir), { band: 'swatcup' });
    const { status, stderr } = freshet(['export', dir, '--swatcup', '--out', exported]);
    expect(status, stderr).toBe(0);
  });

  it('opens again with the same outputs, observations and goals', () => {
    const project = openProject(exported);
    expect(project.problems).toEqual([]);
    expect(project.settings.variables.map(({ output }) => output)).toEqual(
      results.variables.map(({ output }) => output),
    );
    const again = analyseIteration(findIteration(exported));
    expect(worstError(goalsOf(again), goalsOf(results))).toBeLessThan(1e-9);
    expect(again.variables.map(({ calibration }) => calibration)).toEqual(
      results.variables.map(({ calibration }) => calibration),
    );
    expect(again.unobserved[0].band).toEqual(results.unobserved[0].band);
  });

  it.skipIf(!swatCupDir)(
    "gives the same goals, band and new ranges in the original's programs (needs SWATCUP_DIR)",
    () => {
      const theirs = runOriginal(exported, ['SUFI2_goal_fn', 'SUFI2_new_pars', 'SUFI2_95ppu']);
      const ours = path.join(exported, 'SUFI2.OUT');
      expect(worstError(goalsIn(theirs), goalsOf(results))).toBeLessThan(1e-5);
      const limits = (folder: string) => numberRows(folder, '95ppu.txt').flatMap((row) => row.slice(0, 3));
      // A run on the edge of a bin may fall to either side.
      expect(bandMismatches(limits(ours), limits(theirs)).length).toBeLessThan(limits(ours).length / 1000);
      expect(worstError(newRangesIn(theirs).flat(), newRangesIn(ours).flat())).toBeLessThan(1e-3);
    },
  );

  it.skipIf(!swatCupDir || !hasMono)(
    'gives the same goals when the original edits, runs and extracts it anew (needs SWATCUP_DIR and mono)',
    () => {
      const theirs = runOriginal(exported, ['SUFI2_execute', 'SUFI2_goal_fn']);
      expect(worstError(goalsIn(theirs), goalsOf(results))).toBeLessThan(1e-5);
    },
  );

  it('says what SWAT-CUP cannot do, and exports a project that has not been run', () => {
    const project = openProject(dir);
    const [first, second] = project.settings.variables;
    const settings = {
      ...project.settings,
      objective: 'logns' as const,
      variables: [first, { ...second, role: 'validation' as const }],
    };
    const parameters = [{ identifier: 'r__CN2.mgt__B', min: -0.1, max: 0.1 }];
    const out = tempDir();
    const messages = exportSwatCupProject({ ...project, settings, parameters }, undefined, out)
      .map(({ message }) => message)
      .join('\n');
    expect(messages).toMatch(
      /is left out: it has no observation to calibrate on.*no log NS.*r__CN2.mgt__B will not work.*no validation period/s,
    );
    expect(openProject(out)).toMatchObject({
      parameters,
      runs: 5,
      problems: [],
      settings: { objective: 'ns', variables: [{ weight: 3 }] },
    });
  });
});

describe.skipIf(!hasTestData)("an exported project of SWAT-CUP's own", () => {
  it.each(['sufi2', 'pso', 'mcmc'] as (keyof typeof EXAMPLES)[])('keeps its goals: %s', (method) => {
    const [dir, out] = [examplePath(method), tempDir()];
    const iteration = findIteration(dir);
    exportSwatCupProject(openProject(dir), iteration, out);
    expect(
      worstError(goalsOf(analyseIteration(findIteration(out))), goalsOf(analyseIteration(iteration))),
    ).toBeLessThan(1e-6);
  });
});
