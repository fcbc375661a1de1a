// Finds the programs that can show the window. Plain Node: this runs before anything is installed.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const electronPackage = path.join(root, 'node_modules', 'electron');

const { env, platform } = process;

/** @type {(name: string) => string | undefined} */
export const findOnPath = (name) =>
  (env.PATH ?? '')
    .split(path.delimiter)
    .map((dir) => path.join(dir, name))
    .find((file) => fs.existsSync(file));

/** @type {() => boolean} */
export const hasDisplay = () => platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);

/**
 * Chromium refuses to start as root with its sandbox on.
 * @type {() => string[]}
 */
export const sandboxSwitches = () => (process.getuid?.() === 0 ? ['--no-sandbox'] : []);

/** @returns {string | undefined} Electron's executable, if it is here already. */
export function installedElectron() {
  const name = { win32: 'electron.exe', darwin: 'Electron.app/Contents/MacOS/Electron' }[platform] ?? 'electron';
  const file = path.join(env.ELECTRON_OVERRIDE_DIST_PATH || path.join(electronPackage, 'dist'), name);
  return fs.existsSync(file) ? file : undefined;
}

/** @returns {string | undefined} An installed Chromium, Chrome or Edge. */
export function findBrowser() {
  const windowsRoots = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA].filter(Boolean);
  return [
    env.FRESHET_BROWSER,
    ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'].map(findOnPath),
    ...['Chromium', 'Google Chrome', 'Microsoft Edge'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((file) =>
      windowsRoots.map((dir) => path.join(dir, file)),
    ),
  ].find((file) => file && fs.existsSync(file));
}
