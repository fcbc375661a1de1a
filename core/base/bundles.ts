import path from 'node:path';

/** The built files lie side by side. Tests and benchmarks, which run from source, name their folder in FRESHET_DIST. */
export const distDir = (): string => path.resolve(process.env.FRESHET_DIST ?? __dirname);

/** The bundle of `NAME.entry.ts`, to start as a worker thread or a child process. */
export const bundlePath = (name: string): string => path.join(distDir(), `${name}.cjs`);
