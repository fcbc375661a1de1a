import { type BrowserWindow, dialog } from 'electron';
import * as z from 'zod';
import { answer, tell } from './ipc.ts';

const QUESTIONS = {
  running: {
    message: 'An iteration is running. Stop it and close Freshet?',
    detail: 'Its finished runs are kept, and you can resume it later.',
    buttons: ['Keep Running', 'Stop and Close'],
  },
  unsaved: {
    message: 'Your latest edits have not been saved. Close Freshet all the same?',
    buttons: ['Keep Open', 'Close and Lose Them'],
  },
};

/** The window closes once the user has agreed to stop a run, and the page has saved its edits. */
export function guardClosing(window: BrowserWindow, isRunning: () => boolean): void {
  let state: 'open' | 'asking' | 'saving' = 'open';
  let onSaved: ((saved: boolean) => void) | undefined;
  answer(window, 'readyToClose', z.boolean(), (saved) => void onSaved?.(saved));

  async function agrees(question: keyof typeof QUESTIONS): Promise<boolean> {
    state = 'asking';
    const options = { type: 'warning', title: 'Freshet', defaultId: 0, cancelId: 0, noLink: true } as const;
    return (await dialog.showMessageBox(window, { ...options, ...QUESTIONS[question] })).response === 1;
  }

  function saveEdits(): Promise<boolean> {
    if (window.webContents.isCrashed() || window.webContents.isLoadingMainFrame()) return Promise.resolve(true);
    state = 'saving';
    tell(window, 'beforeClose', undefined);
    return new Promise((resolve) => {
      onSaved = resolve;
    });
  }

  async function mayClose(): Promise<boolean> {
    if (isRunning() && !(await agrees('running'))) return false;
    return (await saveEdits()) || agrees('unsaved');
  }

  window.on('close', async (event) => {
    event.preventDefault();
    // A second try gets past a page that does not answer.
    if (state === 'saving') onSaved?.(false);
    if (state !== 'open') return;
    if ((await mayClose()) && !window.isDestroyed()) window.destroy();
    state = 'open';
  });
}
