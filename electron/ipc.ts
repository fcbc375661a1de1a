import { type BrowserWindow, ipcMain } from 'electron';
import type { z } from 'zod';
import { APP_URL } from './app-protocol.ts';
import type { Messages, Requests } from './channels.ts';

/** Answers one kind of request, from Freshet's own page in this window only. */
export function answer<Name extends keyof Requests>(
  window: BrowserWindow,
  name: Name,
  schema: z.ZodType<Requests[Name]['args']>,
  handle: (args: Requests[Name]['args']) => Requests[Name]['result'] | Promise<Requests[Name]['result']>,
): void {
  ipcMain.handle(name, ({ sender, senderFrame }, args: unknown) => {
    const isOurPage = sender === window.webContents && !senderFrame?.parent && senderFrame?.url.startsWith(APP_URL);
    if (!isOurPage) throw new Error(`"${name}" was asked from outside Freshet's page.`);
    return handle(schema.parse(args));
  });
}

export function tell<Name extends keyof Messages>(window: BrowserWindow, name: Name, message: Messages[Name]): void {
  if (!window.isDestroyed() && !window.webContents.isCrashed()) window.webContents.send(name, message);
}
