import fs from 'node:fs/promises';
import path from 'node:path';
import { distDir } from '../../base/bundles.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** The build names its files with these characters only, so no escape, drive letter or `..` can match. */
const BUILT_FILE = /^(\/[\w-][\w.-]*)+$/;

export const rendererDir = (): string => path.join(distDir(), 'renderer');

/** The built file that a URL's path names; undefined for anything else. */
export async function readWindowFile(
  dir: string,
  urlPath: string,
): Promise<{ type: string; bytes: Uint8Array<ArrayBuffer> } | undefined> {
  const name = urlPath === '/' ? '/index.html' : urlPath;
  const type = CONTENT_TYPES[path.extname(name)];
  if (!type || !BUILT_FILE.test(name)) return undefined;
  const bytes = await fs.readFile(path.join(dir, name)).catch(() => undefined);
  return bytes && { type, bytes: new Uint8Array(bytes) };
}
