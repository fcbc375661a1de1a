import { findBrowser, hasDisplay, installedElectron } from '../../scripts/programs.mjs';

/** The executables that can show the window on this computer. Nothing is downloaded. */
export const chooseShells = (): { electron?: string; browser?: string } => ({
  electron: hasDisplay() && process.env.FRESHET_WINDOW !== 'browser' ? installedElectron() : undefined,
  browser: findBrowser(),
});

/** Whatever a page or Chromium itself asks for, no name resolves and no proxy is used. */
export const OFFLINE_SWITCHES = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
];
