/**
 * Post-processing of synthetic iterations in the real store: reading them, analysing them and writing every result
 * file. Each size is measured in a process of its own, for its peak memory.
 *
 *   npx tsx bench/post-processing.ts [--cpu]    (--cpu gives processor time, for a busy machine)
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { axisWithin } from '../core/base/calendar.ts';
import { FRESHET_VERSION } from '../core/base/version.ts';
import { manifestSchema } from '../core/project/iteration.ts';
import type { Project } from '../core/project/project.ts';
import { type AnalysisOverrides, FORMAT_VERSION } from '../core/project/settings.ts';
import { createIteration } from '../core/project/store/change-iteration.ts';
import { readIteration } from '../core/project/store/iterations.ts';
import { JournalWriter } from '../core/project/store/journal-writer.ts';
import { writeEnd } from '../core/project/store/stored-json.ts';
import { analyseIteration } from '../core/results/analyse.ts';
import { loadResults } from '../core/results/stored-results.ts';
import { saveResults } from '../core/workflow/save-results.ts';

interface Size {
  runs: number;
  variables: number;
  years: number;
  parameters: number;
}

const SIZES: Size[] = [
  { runs: 500, variables: 3, years: 10, parameters: 12 },
  { runs: 5000, variables: 3, years: 10, parameters: 12 },
  { runs: 2000, variables: 1, years: 30, parameters: 30 },
];
const NAME = 'Synthetic';

async function writeIteration(dir: string, { runs, variables, years, parameters }: Size): Promise<void> {
  let state = 1;
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const axis = axisWithin('day', { from: '1990-01-01', to: `${1989 + years}-12-31` });
  const flow = Float64Array.from({ length: axis.length }, (_, day) => 20 * Math.exp(Math.sin(day / 58) + random()));
  const series = Array.from({ length: variables }, (_, index) => ({
    name: `FLOW_OUT_${index + 1}`,
    output: { file: 'rch', name: 'FLOW_OUT', number: index + 1 },
    step: 'day',
    axis,
  }));
  const manifest = manifestSchema.parse({
    formatVersion: FORMAT_VERSION,
    freshetVersion: FRESHET_VERSION,
    createdAt: new Date().toISOString(),
    purpose: 'calibration',
    plan: { method: 'sufi2' },
    seed: 1,
    budget: runs,
    parameters: Array.from({ length: parameters }, (_, index) => ({
      identifier: `v__ESCO.hru________${index + 1}`,
      min: 0,
      max: 1,
    })),
    settings: { formatVersion: FORMAT_VERSION, variables: series, threshold: 0.8 },
    series,
  });
  const observed = { step: axis.step, ticks: Int32Array.from(flow.keys(), (day) => axis.first + day), values: flow };
  const project = { dir, observations: new Map(series.map(({ name }) => [name, observed])) } as Project;
  const iterationDir = createIteration(project, NAME, { manifest, notes: { problems: [] } });
  const journal = new JournalWriter(iterationDir);
  for (let run = 1; run <= runs; run++) {
    const values = Array.from({ length: parameters }, random);
    const simulate = (): Float32Array => new Float32Array(flow.map((value) => value * (values[0]! + random())));
    journal.write({ run, values, seconds: 1, status: 'done', series: series.map(simulate) });
  }
  await journal.close();
  writeEnd(iterationDir, { runs });
}

function measure(dir: string): Record<string, number> {
  const figures: Record<string, number> = {};
  const timed = <T>(label: string, action: () => T): T => {
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const result = action();
    const { user, system } = process.cpuUsage(cpu);
    figures[label] = process.argv.includes('--cpu') ? (user + system) / 1e6 : (performance.now() - start) / 1000;
    return result;
  };
  timed('analyse and write (s)', () => {
    const iteration = readIteration(dir, NAME);
    saveResults(
      iteration,
      timed('analyse (s)', () => analyseIteration(iteration)),
    );
  });
  figures['peak memory (MB)'] = process.resourceUsage().maxRSS / 1024;
  const view = (label: string, overrides?: AnalysisOverrides): unknown =>
    timed(label, () => loadResults(readIteration(dir, NAME), overrides));
  view('open a view (s)');
  view('first change of a setting (s)', { threshold: 0.75 });
  view('another threshold (s)', { threshold: 0.82 });
  view('other weights (s)', { weights: { FLOW_OUT_1: 2 } });
  view('another objective (s)', { objective: 'kge' });
  return figures;
}

const measured = process.argv.indexOf('--measure');
if (measured >= 0) console.log(JSON.stringify(measure(process.argv[measured + 1]!)));
else {
  const table: Record<string, Record<string, number>> = {};
  for (const size of SIZES) {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'freshet-bench-'));
    try {
      await writeIteration(dir, size);
      const output = execFileSync(process.execPath, [...process.execArgv, ...process.argv.slice(1), '--measure', dir], {
        encoding: 'utf8',
      });
      const column = `${size.runs} runs, ${size.variables} × ${size.years} years, ${size.parameters} parameters`;
      for (const [label, value] of Object.entries<number>(JSON.parse(output))) {
        table[label] = { ...table[label], [column]: Number(value.toPrecision(3)) };
      }
    } finally {
      fs.rmSync(dir, { recursive: true, force: true });
    }
  }
  console.table(table);
  for (const label of ['analyse (s)', 'analyse and write (s)']) {
    const [small, large] = Object.values(table[label]!);
    console.log(`${label}: ten times the runs take ${(large! / small!).toFixed(1)} times as long`);
  }
}
