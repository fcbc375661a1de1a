import fs from 'node:fs';
import path from 'node:path';

/**
 * The folder that a command line names; a file stands for its folder.
 * Run from source, Electron's first plain argument is the app itself.
 */
export function folderArgument(argv: string[], cwd: string, fromSource: boolean): string | undefined {
  const plain = argv.slice(1).filter((argument, index) => !argument.startsWith('-') && argv[index] !== '-r');
  const named = plain.slice(fromSource ? 1 : 0).at(-1);
  if (!named) return undefined;
  const target = path.resolve(cwd, named);
  return fs.existsSync(target) && fs.statSync(target).isFile() ? path.dirname(target) : target;
}
