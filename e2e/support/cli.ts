import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { root } from '../../scripts/programs.mjs';

export const dist = path.resolve(process.env.FRESHET_DIST ?? path.join(root, 'dist'));
const builtCli = path.join(dist, 'cli.cjs');

/** Runs the built command line and gives its standard output; a bad exit throws. */
export function runCli(args: string[], env: Record<string, string> = {}): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [builtCli, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`freshet ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return stdout;
}

export async function startServe(args: string[], env: NodeJS.ProcessEnv, cli = builtCli) {
  const child = spawn(process.execPath, [cli, 'serve', ...args], { env });
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  const exited = once(child, 'exit');
  const [link] = await Promise.race([once(readline.createInterface(child.stdout), 'line'), exited]);
  if (typeof link !== 'string') throw new Error(`freshet serve ended at once:\n${errors}`);
  async function stop() {
    child.kill();
    return (await exited)[0];
  }
  return { link, stop };
}

/** Copies the calibrated demo to `target`. It is calibrated once for each build of the engine. */
export function copyCalibratedDemo(target: string): string {
  const build = createHash('sha1');
  for (const name of fs.readdirSync(dist).filter((file) => file.endsWith('.cjs'))) {
    build.update(fs.readFileSync(path.join(dist, name)));
  }
  const cache = path.join(os.tmpdir(), `freshet-e2e-demo-${build.digest('hex').slice(0, 12)}`);
  if (!fs.existsSync(cache)) {
    const draft = fs.mkdtempSync(`${cache}-`);
    runCli(['demo', path.join(draft, 'demo')], { FRESHET_HOME: path.join(draft, 'home') });
    // Another worker may have been quicker.
    if (fs.existsSync(cache)) fs.rmSync(draft, { recursive: true });
    else fs.renameSync(draft, cache);
  }
  fs.cpSync(path.join(cache, 'demo'), target, { recursive: true });
  return target;
}
