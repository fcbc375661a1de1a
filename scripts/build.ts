import { chmodSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildNodeBundle, nodeEntries, repositoryRoot } from './node-bundles.ts';
import { NOTICES_FILE, thirdPartyNotices } from './third-party-notices.ts';

const outDir = path.resolve(process.env.FRESHET_DIST ?? path.join(repositoryRoot, 'dist'));

/** Gives the files that went into the window. */
async function buildRenderer(): Promise<string[]> {
  const vite = await import('vite');
  const built = await vite.build({
    configFile: path.join(repositoryRoot, 'renderer', 'vite.config.ts'),
    build: { outDir: path.join(outDir, 'renderer'), emptyOutDir: true },
  });
  return [built]
    .flat()
    .flatMap((result) => ('output' in result ? result.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds.filter((id) => path.isAbsolute(id)) : []));
}

const bundled = await Promise.all(
  Object.entries(nodeEntries()).map(([name, source]) => buildNodeBundle(name, source, outDir)),
);
chmodSync(path.join(outDir, 'cli.cjs'), 0o755);

if (!process.argv.includes('--no-renderer')) {
  bundled.push(await buildRenderer());
  writeFileSync(path.join(outDir, NOTICES_FILE), thirdPartyNotices(bundled.flat()));
}
