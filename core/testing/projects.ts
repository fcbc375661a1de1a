import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { dataPath, freshet, modelPath, tempDir } from './fixtures.ts';

export const FLOW_PARAMETERS = `8 : parameters
200 : runs

r__CN2.mgt       -0.3  0.2
v__ALPHA_BF.gw    0    1
v__GW_DELAY.gw    1    300
v__GWQMN.gw       0    3000
v__GW_REVAP.gw    0.02 0.2
v__ESCO.hru       0.5  1
r__SOL_AWC().sol -0.3  0.5
v__CH_K2.rte      0    80
`;

export function writeTemp(name: string, text: string | Uint8Array) {
  const file = path.join(tempDir(), name);
  fs.writeFileSync(file, text);
  return file;
}

/** Runs a command that must succeed, and parses what `--json` prints. */
export function freshetJson(args: string[], env: Record<string, string | undefined> = {}) {
  const { status, stdout, stderr } = freshet([...args, '--json'], env);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** A project on a real model and the gauge at its third reach. */
export function realProject(model: string, flags: string[] = [], txtInOut = modelPath(model)) {
  const dir = path.join(tempDir(), `${model} río`);
  const observed = `rch:FLOW_OUT:3=${dataPath('models', model, 'observed.csv')}`;
  const parInf = writeTemp('par_inf.txt', FLOW_PARAMETERS);
  freshetJson(['new', dir, '--txtinout', txtInOut, '--par-inf', parInf, '--observed', observed, ...flags]);
  return dir;
}

export function editSettings(dir: string, change: (settings) => void) {
  const file = path.join(dir, 'freshet.json');
  const settings = JSON.parse(fs.readFileSync(file, 'utf8'));
  change(settings);
  fs.writeFileSync(file, JSON.stringify(settings));
}
