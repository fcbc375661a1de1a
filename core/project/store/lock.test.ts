import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { copyFolder, tempDir } from '../../testing/fixtures.ts';
import { isLockedByOther, withProjectLock } from './lock.ts';
import { ownIdentity } from './process-identity.ts';

const [host, , mark] = ownIdentity().split('-');

function lockedBy(identity: string, ageSeconds = 0) {
  const dir = tempDir();
  const file = path.join(dir, `.freshet-lock.${identity}.0.${fs.statSync(dir, { bigint: true }).ino}`);
  const time = new Date(Date.now() - ageSeconds * 1000);
  fs.writeFileSync(file, '');
  fs.utimesSync(file, time, time);
  return dir;
}

/** A living process whose mark is unknown. */
const PARENT = `${host}-${process.ppid}-000000`;

describe('the project lock', () => {
  it('can be taken again by its holder, and is given up after an error', async () => {
    const dir = tempDir();
    const action = withProjectLock(dir, async () => {
      await withProjectLock(dir, () => undefined);
      throw new Error(`${fs.readdirSync(dir).length} lock, other: ${isLockedByOther(dir)}`);
    });
    await expect(action).rejects.toThrow('1 lock, other: false');
    expect(fs.readdirSync(dir)).toEqual([]);
  });

  it('is refused while another process lives, but not in a copy of its project', async () => {
    const dir = lockedBy(PARENT);
    await expect(withProjectLock(dir, () => 1)).rejects.toThrow('Another Freshet');
    expect(fs.readdirSync(dir)).toHaveLength(1);
    expect(await withProjectLock(copyFolder(dir), () => 1)).toBe(1);
  });

  it('is free at once when its process has ended', async () => {
    const dir = lockedBy(`${host}-${spawnSync(process.execPath, ['--version']).pid}-${mark}`);
    expect(await withProjectLock(dir, () => 1)).toBe(1);
    expect(fs.readdirSync(dir)).toEqual([]);
  });

  it("is free when another program has been given its process's number", () => {
    expect(isLockedByOther(lockedBy(`${host}-${process.ppid}-abcdef`, 30))).toBe(false);
  });

  it('holds for another computer until that falls silent', () => {
    expect([10, 200].map((age) => isLockedByOther(lockedBy('ffffff-1-abcdef', age)))).toEqual([true, false]);
  });
});
