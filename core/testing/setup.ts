import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeTempDirs, tempDir } from './fixtures.ts';

fc.configureGlobal({ seed: 20030131 });
process.env.FRESHET_HOME = tempDir();
afterAll(removeTempDirs);
