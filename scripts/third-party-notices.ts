import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const PACKAGE_DIR = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

function noticeOf(dir: string): { heading: string; text: string } {
  const { name, version, license, author }: Manifest = JSON.parse(readFileSync(path.join(dir, 'package.json'), 'utf8'));
  const texts = readdirSync(dir)
    .filter((file) => LICENCE_FILE.test(file))
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((file) => readFileSync(path.join(dir, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be shipped.`);
  const by = typeof author === 'string' ? author : author?.name;
  return {
    heading: `${name} ${version}`,
    text: texts.join('\n\n') || `Licence: ${license}.${by ? ` By ${by}.` : ''}`,
  };
}

/** The licences of the packages that these bundled files come from. Packages with the same text share it. */
export function thirdPartyNotices(bundledFiles: Iterable<string>): string {
  const dirs = new Set([...bundledFiles].flatMap((file) => PACKAGE_DIR.exec(file.replaceAll('\\', '/')) ?? []));
  const notices = [...dirs].map(noticeOf);
  const headingsByText = new Map<string, string[]>();
  for (const { heading, text } of notices.sort((a, b) => a.heading.localeCompare(b.heading, 'en'))) {
    headingsByText.set(text, [...(headingsByText.get(text) ?? []), heading]);
  }
  const sections = [...headingsByText].map(([text, headings]) => `${headings.join('\n')}\n\n${text}`);
  return `${['Freshet contains the software below, under these licences.', ...sections].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}
