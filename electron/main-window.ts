import path from 'node:path';
import { app, BrowserWindow, dialog, nativeImage, nativeTheme, screen } from 'electron';
import { bundlePath, distDir } from '../core/base/bundles.ts';
import { SANDBOXED } from './guards.ts';
import { MIN_SIZE, placeWindow, readBounds, saveBounds } from './window-bounds.ts';

export function createMainWindow(): BrowserWindow {
  const boundsFile = path.join(app.getPath('userData'), 'window-bounds.json');
  const { maximized, ...area } = placeWindow(readBounds(boundsFile), [
    screen.getPrimaryDisplay().workArea,
    ...screen.getAllDisplays().map(({ workArea }) => workArea),
  ]);
  const window = new BrowserWindow({
    ...area,
    ...MIN_SIZE,
    title: 'Freshet',
    icon: nativeImage.createFromPath(path.join(distDir(), '..', 'assets', 'icon.png')).resize({ width: 256 }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b2027' : '#ffffff',
    webPreferences: { ...SANDBOXED, preload: bundlePath('preload') },
  });
  if (maximized) window.maximize();
  window.on('close', () => saveBounds(boundsFile, { ...window.getNormalBounds(), maximized: window.isMaximized() }));

  // The engine lives in this process, so an iteration outlasts a crash of the page.
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    await dialog.showMessageBox(window, {
      type: 'error',
      message: 'The window stopped working and will be loaded again.',
      detail: 'A running iteration goes on.',
    });
    if (!window.isDestroyed()) window.reload();
  });
  return window;
}
