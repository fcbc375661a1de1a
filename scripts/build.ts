import { chmodSync } from 'node:fs';
import path from 'node:path';
import { buildNodeBundle, nodeEntries, repositoryRoot } from './node-bundles.ts';

const outDir = path.resolve(process.env.FRESHET_DIST ?? path.join(repositoryRoot, 'dist'));

await Promise.all(Object.entries(nodeEntries()).map(([name, source]) => buildNodeBundle(name, source, outDir)));
chmodSync(path.join(outDir, 'cli.cjs'), 0o755);

if (!process.argv.includes('--no-renderer')) {
  const vite = await import('vite');
  await vite.build({
    configFile: path.join(repositoryRoot, 'renderer', 'vite.config.ts'),
    build: { outDir: path.join(outDir, 'renderer'), emptyOutDir: true },
  });
}
