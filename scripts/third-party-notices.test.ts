import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../core/testing/fixtures.ts';
import { thirdPartyNotices } from './third-party-notices.ts';

function install(root, name, manifest, files = {}) {
  const dir = path.join(root, 'node_modules', name);
  fs.mkdirSync(dir, { recursive: true });
  fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ name, version: '1.0.0', ...manifest }));
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(dir, file), text);
  return path.join(dir, 'lib', 'index.js');
}

test('each bundled package is named once, above its licence', () => {
  const root = tempDir();
  const scoped = install(root, '@scope/b', {}, { LICENSE: 'Terms', NOTICE: 'Credit' });
  const notices = thirdPartyNotices([
    scoped,
    scoped,
    install(root, 'a', {}, { 'licence.md': 'Terms', NOTICE: 'Credit' }),
    install(path.join(root, 'node_modules', 'a'), 'nested', { license: 'ISC' }),
    path.join(root, 'core', 'own.ts'),
  ]);
  expect(notices.split(/\n\n=+\n/).slice(1)).toEqual([
    '@scope/b 1.0.0\na 1.0.0\n\nTerms\n\nCredit',
    'nested 1.0.0\n\nLicence: ISC.\n',
  ]);
});

test('a package with no licence stops the build', () => {
  expect(() => thirdPartyNotices([install(tempDir(), 'bare', {})])).toThrow('bare states no licence');
});
