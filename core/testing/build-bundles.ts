import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildNodeBundle, nodeEntries } from '../../scripts/node-bundles.ts';

/** Workers and child processes run from bundles. */
export default async function setup() {
  const dist = mkdtempSync(path.join(os.tmpdir(), 'freshet-test-dist-'));
  const { main: _main, preload: _preload, ...entries } = nodeEntries();
  await Promise.all(Object.entries(entries).map(([name, source]) => buildNodeBundle(name, source, dist)));
  process.env.FRESHET_DIST = dist;
  return () => rmSync(dist, { recursive: true, force: true });
}
