import type { MenuCommand, PathRequest } from '../core/service/host.ts';
import type { EngineEvent } from '../core/service/project/contract.ts';
import type { Reply } from '../core/service/transport.ts';

/** What the page asks of the main process. */
export interface Requests {
  invoke: { args: { name: string; args?: unknown }; result: Reply };
  choosePath: { args: PathRequest; result: string | undefined };
  saveFile: { args: { name: string; content: string | Uint8Array }; result: string | undefined };
  savePdf: { args: { name: string; html: string }; result: string | undefined };
  showInFolder: { args: string; result: undefined };
  /** The answer to `beforeClose`: whether the edits are safe. */
  readyToClose: { args: boolean; result: undefined };
}

/** What the main process tells the page. */
export interface Messages {
  engineEvent: EngineEvent;
  menu: MenuCommand;
  openPath: string;
  beforeClose: undefined;
}
