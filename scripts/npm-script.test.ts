import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempDir } from '../core/testing/fixtures.ts';

const announce = (name: string) => `console.log('${name}', ...process.argv.slice(2));`;
const lock = (version: string) => JSON.stringify({ packages: { 'node_modules/tsx': { version } } });

/** The real scripts in a checkout whose npm, build and Electron only say that they were started. */
function start(env: Record<string, string>, changes: Record<string, string> = {}) {
  const root = tempDir();
  const files = {
    'package-lock.json': lock('2'),
    'node_modules/.package-lock.json': lock('2'),
    'node_modules/tsx/package.json': '{"bin":"tsx.cjs"}',
    'node_modules/tsx/tsx.cjs': announce('tsx'),
    'node_modules/electron/install.js': 'throw new Error("No route to the download");',
    'npm.cjs': announce('npm'),
    'dist/cli.cjs': announce('freshet'),
    ...changes,
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text, { mode: 0o755 });
  }
  fs.cpSync(import.meta.dirname, path.join(root, 'scripts'), { recursive: true });
  // Through a shell, as npm does.
  const command = [process.execPath, path.join(root, 'scripts', 'npm-script.mjs'), 'start', 'My basin'];
  return spawnSync('/bin/sh', ['-c', 'NPM_SHELL=$$ "$@"; exit $?', 'sh', ...command], {
    timeout: 120_000,
    encoding: 'utf8',
    env: { npm_execpath: path.join(root, 'npm.cjs'), ...env },
  });
}

describe.skipIf(process.platform !== 'linux')('npm start', () => {
  const display = { DISPLAY: ':0' };
  const electron = (script: string) => ({ 'node_modules/electron/dist/electron': `#!/bin/sh\n${script}` });

  it('builds and opens Electron, without installing what is there', () => {
    const { status, stdout, stderr } = start(display, electron('echo electron "$@"'));
    expect(stdout).toMatch(/^tsx scripts\/build.ts\nelectron .*main.cjs My basin\n$/);
    expect([status, stderr.trim()]).toEqual([0, 'Building']);
  });

  it('installs when the lock file has moved on', () => {
    expect(start({}, { 'package-lock.json': lock('3') }).stderr).toContain('npm install --no-save');
  });

  it.each([
    ['There is no display', {}, {}],
    ['Electron could not be downloaded', display, {}],
    ['Electron could not start', display, electron('exit 127')],
  ])('says "%s" and serves the window', (reason, env, changes) => {
    const { stdout, stderr } = start(env, changes);
    expect(stderr).toContain(`${reason}, so Freshet serves its window to a browser instead.`);
    expect(stdout).toContain('freshet serve My basin');
  });

  it('stops the server when a signal ends only the shell above it', () => {
    const server = `process.on('SIGTERM', () => { console.log('stopped'); process.exit(); });
      process.kill(Number(process.env.NPM_SHELL));
      setTimeout(() => {}, 60_000);`;
    expect(start({}, { 'dist/cli.cjs': server }).stdout).toContain('stopped');
  });

  it('opens nothing when the build fails', () => {
    expect(start({}, { 'node_modules/tsx/tsx.cjs': 'process.exit(1)' })).toMatchObject({ status: 1, stdout: '' });
  });
});
