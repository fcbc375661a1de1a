import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder } from '../core/testing/fixtures.ts';
import { repositoryRoot } from './node-bundles.ts';

const core = path.join(repositoryRoot, 'core');
const page = fs.readFileSync(path.join(repositoryRoot, 'docs', 'architecture.md'), 'utf8');
const layers = [...page.matchAll(/^\| `(\w+)` +\|/gm)].map(([, name]) => name);
const layerOf = (file: string) => path.relative(core, file).split(path.sep)[0];

test("the architecture page lists the engine's folders", () => {
  const folders = fs.readdirSync(core).filter((name) => name !== 'api.ts' && name !== 'testing');
  expect([...layers].sort()).toEqual(folders.sort());
});

test('a folder of the engine imports only from those listed above it', () => {
  const upward = layers.flatMap((layer, rank) =>
    filesUnder(path.join(core, layer))
      .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
      .map((file) => path.join(core, layer, file))
      .flatMap((file) =>
        [...fs.readFileSync(file, 'utf8').matchAll(/from '(\.[^']+\.ts)'/g)]
          .map(([, target]) => layerOf(path.resolve(path.dirname(file), target)))
          .filter((target) => !layers.slice(0, rank + 1).includes(target))
          .map((target) => `${path.relative(core, file)} imports ${target}`),
      ),
  );
  expect(upward).toEqual([]);
});
