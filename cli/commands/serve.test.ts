import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { cliPath, freshet, tempDir } from '../../core/testing/fixtures.ts';

it.each([
  [['--port', '70000'], '"70000" is not a port.'],
  [[path.join(tempDir(), 'absent')], 'There is no such folder.'],
  [[], 'The window has not been built.'],
])('explains why it cannot serve with %j', (args, message) => {
  const result = freshet(['serve', ...args], { FRESHET_DIST: tempDir() });
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

it.skipIf(process.platform === 'win32')('outlives a hang-up as under nohup, and ends cleanly at Ctrl+C', async () => {
  const dist = tempDir();
  fs.mkdirSync(path.join(dist, 'renderer'));
  fs.writeFileSync(path.join(dist, 'renderer', 'index.html'), '');
  const server = spawn(process.execPath, [cliPath(), 'serve'], { env: { ...process.env, FRESHET_DIST: dist } });
  onTestFinished(() => void server.kill());
  const link = String(await once(server.stdout, 'data')).trim();
  expect(link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);

  server.kill('SIGHUP');
  for (const status of [302, 401]) expect((await fetch(link, { redirect: 'manual' })).status).toBe(status);
  server.kill('SIGINT');
  expect(await once(server, 'exit')).toEqual([0, null]);
});
