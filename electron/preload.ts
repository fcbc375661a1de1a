import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopHost } from '../core/service/host.ts';
import type { Messages, Requests } from './channels.ts';

function ask<Name extends keyof Requests>(name: Name, args: Requests[Name]['args']): Promise<Requests[Name]['result']> {
  return ipcRenderer.invoke(name, args);
}

function listen<Name extends keyof Messages>(name: Name, listener: (message: Messages[Name]) => void): () => void {
  const receive = (_event: unknown, message: Messages[Name]): void => listener(message);
  ipcRenderer.on(name, receive);
  return () => void ipcRenderer.off(name, receive);
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

// A launch argument arrives before the page listens for it.
const pathListeners = new Set<(path: string) => void>();
let waitingPath: string | undefined;

function deliverPath(path: string): void {
  waitingPath = pathListeners.size === 0 ? path : undefined;
  for (const listener of pathListeners) listener(path);
}
listen('openPath', deliverPath);

const closeListeners = new Set<() => Promise<void>>();
listen('beforeClose', async () => {
  const outcomes = await Promise.allSettled([...closeListeners].map(async (listener) => listener()));
  await ask(
    'readyToClose',
    outcomes.every(({ status }) => status === 'fulfilled'),
  );
});

const isTyping = (): boolean =>
  document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio], [readonly])') ?? false;

const host: DesktopHost = {
  invoke: (name, args) => ask('invoke', { name, args }),
  onEvent: (listener) => listen('engineEvent', listener),
  choosePath: (request) => ask('choosePath', request),
  saveFile: (request) => ask('saveFile', request),
  savePdf: (request) => ask('savePdf', request),
  showInFolder: (path) => ask('showInFolder', path),
  // Electron 32 moved a file's path to webUtils.
  pathOfDroppedFile: (file) => webUtils?.getPathForFile(file) ?? (file as File & { path: string }).path,
  onMenu: (listener) =>
    listen('menu', (command) => {
      const undoneInField = (command === 'undo' || command === 'redo') && isTyping() && document.execCommand(command);
      if (!undoneInField) listener(command);
    }),
  onOpenPath(listener) {
    const stop = subscribe(pathListeners, listener);
    if (waitingPath !== undefined) deliverPath(waitingPath);
    return stop;
  },
  onBeforeClose: (listener) => subscribe(closeListeners, listener),
};

contextBridge.exposeInMainWorld('freshet', host);
