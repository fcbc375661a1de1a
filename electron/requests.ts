import path from 'node:path';
import { type BrowserWindow, dialog, shell } from 'electron';
import * as z from 'zod';
import { writeFileAtomic } from '../core/base/files.ts';
import { describeProblem, toProblem } from '../core/base/problem.ts';
import type { Transport } from '../core/service/transport.ts';
import { answer } from './ipc.ts';
import { printToPdf } from './print-pdf.ts';

let lastSaveDir = '';
/** Without a folder to start in, Electron's dialog always starts in Downloads. */
let lastOpenDir = '';

/** A file that cannot be written, such as one open in Excel, is explained and asked for again. */
async function saveAs(window: BrowserWindow, name: string, content: string | Uint8Array): Promise<string | undefined> {
  const extension = path.extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: path.join(lastSaveDir, path.basename(name)),
    filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [],
  });
  if (canceled || !filePath) return undefined;
  try {
    writeFileAtomic(filePath, content);
  } catch (error) {
    const detail = describeProblem({ ...toProblem(error), file: filePath });
    await dialog.showMessageBox(window, { type: 'error', message: 'The file was not saved.', detail });
    return saveAs(window, name, content);
  }
  lastSaveDir = path.dirname(filePath);
  return filePath;
}

export function answerRequests(window: BrowserWindow, engine: Transport): void {
  const text = z.string();
  answer(window, 'invoke', z.object({ name: text, args: z.unknown().optional() }), ({ name, args }) =>
    engine.invoke(name, args),
  );
  answer(
    window,
    'choosePath',
    z.object({ kind: z.enum(['folder', 'file']), title: text, defaultPath: text.optional() }),
    async ({ kind, title, defaultPath }) => {
      const start = defaultPath || lastOpenDir;
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        message: title,
        ...(start && { defaultPath: start }),
        properties: kind === 'folder' ? ['openDirectory', 'createDirectory'] : ['openFile'],
      });
      const chosen = canceled ? undefined : filePaths[0];
      if (chosen) lastOpenDir = path.dirname(chosen);
      return chosen;
    },
  );
  answer(window, 'saveFile', z.object({ name: text, content: text.or(z.instanceof(Uint8Array)) }), (file) =>
    saveAs(window, file.name, file.content),
  );
  answer(window, 'savePdf', z.object({ name: text, html: text }), async ({ name, html }) =>
    saveAs(window, name, await printToPdf(html)),
  );
  answer(window, 'showInFolder', text, (target) => void shell.showItemInFolder(path.resolve(target)));
}
