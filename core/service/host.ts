import type { Transport } from './transport.ts';

export type MenuCommand =
  | 'new-project'
  | 'open-project'
  | 'open-demo'
  | 'close-project'
  | 'save'
  | 'undo'
  | 'redo'
  | 'calibrate'
  | 'stop'
  | 'validate'
  | 'save-iteration'
  | 'report'
  | 'export-best'
  | 'export-swatcup'
  | 'close-tab'
  | 'toggle-theme'
  | 'help';

export interface PathRequest {
  kind: 'folder' | 'file';
  title: string;
  defaultPath?: string;
}

/** What Electron's preload puts at `window.freshet`. In a browser there is none. */
export interface DesktopHost extends Transport {
  /** A native dialog; undefined when it is cancelled. */
  choosePath(request: PathRequest): Promise<string | undefined>;
  /** Asks where to save, and gives the path written. */
  saveFile(request: { name: string; content: string | Uint8Array }): Promise<string | undefined>;
  /** Prints a self-contained HTML page to a PDF file. */
  savePdf(request: { name: string; html: string }): Promise<string | undefined>;
  showInFolder(path: string): Promise<void>;
  pathOfDroppedFile(file: File): string;
  onMenu(listener: (command: MenuCommand) => void): () => void;
  /** The system asks to open a project: a launch argument or a recent document. */
  onOpenPath(listener: (path: string) => void): () => void;
  /** The window closes only after this has settled, so that edits can be saved. */
  onBeforeClose(listener: () => Promise<void>): () => void;
}
