import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { updatePreferences } from '../project/preferences.ts';
import { tempDir } from '../testing/fixtures.ts';
import { sampling, standIn, standInProject } from '../testing/stand-in.ts';
import { findExecutable } from './executable.ts';
import { startIteration } from './iteration-runner.ts';

const onWindows = process.platform === 'win32';

function program(name: string, content = onWindows ? 'MZ' : '#!/bin/sh\n') {
  const file = path.join(tempDir(), name);
  fs.writeFileSync(file, content);
  return file;
}

const stubPath = (...files: string[]) => vi.stubEnv('PATH', files.map(path.dirname).join(path.delimiter));

beforeEach(() => {
  vi.stubEnv('FRESHET_HOME', tempDir());
  vi.stubEnv('SWAT_EXE', '');
  stubPath();
});
afterEach(() => vi.unstubAllEnvs());

describe('the executable', () => {
  it('is the named one, the demo model, the saved one, SWAT_EXE, the one in the project, then the one on PATH', () => {
    const [named, saved, variable, inProject, onPath] = ['a', 'b', 'c', 'SWAT_64rel.exe', 'swat2012'].map((it) =>
      program(it),
    );
    const projectDir = path.dirname(inProject);
    expect(() => findExecutable({})).toThrow('swat.tamu.edu');
    stubPath(program('SWAT_Edit.exe'), onPath);
    expect(findExecutable({}).path).toBe(onPath);
    expect(findExecutable({ projectDir }).path).toBe(inProject);
    vi.stubEnv('SWAT_EXE', variable);
    expect(findExecutable({ projectDir }).path).toBe(variable);
    updatePreferences(() => ({ swat: saved }));
    expect(findExecutable({ projectDir }).path).toBe(saved);
    expect(findExecutable({ projectDir, demoModel: true }).demoModel).toBe(true);
    expect(findExecutable({ swat: named, demoModel: true })).toMatchObject({ path: named, demoModel: false });
    expect(findExecutable({ swat: 'swat2012' }).path).toBe(onPath);
  });

  it('is never replaced by another when the chosen one is missing or no program', () => {
    stubPath(program('swat2012'));
    expect(() => findExecutable({ swat: path.join(tempDir(), 'gone') })).toThrow('does not exist');
    expect(() => findExecutable({ swat: tempDir() })).toThrow('is a folder');
    expect(() => findExecutable({ swat: program('swat.zip', 'PK') })).toThrow('not a program');
  });

  it.skipIf(onWindows)('runs through wine when it is built for Windows, or says that wine is missing', () => {
    const [windows, native, wine] = [program('swat.exe', 'MZ'), program('swat2012'), program('wine')];
    const projectDir = path.dirname(windows);
    expect(() => findExecutable({ projectDir })).toThrow('built for Windows');
    stubPath(native);
    expect(findExecutable({ projectDir }).path).toBe(native);
    stubPath(wine);
    expect(findExecutable({ swat: windows }).launcher).toEqual({ kind: 'wine', path: wine });
  });

  it.skipIf(onWindows)('runs without its execute bit, and is left without it', async () => {
    vi.stubEnv('STAND_IN', standIn().swat);
    const swat = program('swat', `#!/bin/sh\nexec '${process.execPath}' "$STAND_IN"\n`);
    const project = await standInProject();
    const { iteration } = await startIteration(project, sampling(project, 1), { swat });
    expect(iteration.runs).toMatchObject([{ status: 'done' }]);
    expect(fs.statSync(swat).mode & 0o111).toBe(0);
  });

  it.skipIf(onWindows)('stops the iteration, with no failed run, when it cannot start', async () => {
    const project = await standInProject();
    const swat = program('swat', '#!/bin/sh\necho "libifcore.so.5: cannot open shared object file" >&2\nexit 127\n');
    const onEvent = vi.fn();
    await expect(startIteration(project, sampling(project, 2), { swat, onEvent })).rejects.toThrow(
      /not be started.*libifcore/,
    );
    expect(onEvent.mock.calls.filter(([{ type }]) => type === 'run')).toEqual([]);
  });
});
