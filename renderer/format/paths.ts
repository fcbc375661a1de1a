export const baseName = (path: string): string => path.split(/[\\/]/).findLast(Boolean) ?? path;

/** With the separator that `dir` uses: the engine's system need not be the browser's. */
export function joinPath(dir: string, name: string): string {
  const separator = /^[a-z]:|^\\\\/i.test(dir) ? '\\' : '/';
  return `${dir.replace(/[\\/]$/, '')}${separator}${name}`;
}
