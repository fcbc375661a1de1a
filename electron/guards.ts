import { app, type Session, shell } from 'electron';
import { APP_URL } from './app-protocol.ts';

export const SANDBOXED = { contextIsolation: true, sandbox: true, nodeIntegration: false, spellcheck: false };

function openInBrowser(url: string): void {
  if (/^https?:\/\//.test(url)) void shell.openExternal(url);
}

function guardSession(session: Session): void {
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  session.setPermissionRequestHandler((_contents, permission, decide) => decide(isAllowed(permission)));
  session.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  // The spell checker would download dictionaries.
  session.setSpellCheckerEnabled(false);
}

/** No page leaves Freshet or opens a window; web links go to the user's browser. */
export function guardAllPages(): void {
  app.on('web-contents-created', (_event, contents) => {
    guardSession(contents.session);
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event, url) => {
      if (url === APP_URL) return;
      event.preventDefault();
      openInBrowser(url);
    });
    contents.setWindowOpenHandler(({ url }) => {
      openInBrowser(url);
      return { action: 'deny' };
    });
  });
}
