import { app, type BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import { FRESHET_VERSION } from '../core/base/version.ts';
import type { MenuCommand } from '../core/service/host.ts';
import { tell } from './ipc.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

function menuTemplate(send: (command: MenuCommand) => void): Item[] {
  const isMac = process.platform === 'darwin';
  const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
  const elsewhere = (...items: Item[]): Item[] => (isMac ? [] : items);
  const command = (id: MenuCommand, label: string, accelerator?: string): Item => ({
    id,
    label,
    accelerator,
    click: () => send(id),
  });
  return [
    ...onMac({ role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        command('new-project', '&New Project…', 'CmdOrCtrl+N'),
        command('open-project', '&Open Project…', 'CmdOrCtrl+O'),
        command('open-demo', 'Open the &Demo'),
        SEPARATOR,
        command('save', '&Save', 'CmdOrCtrl+S'),
        SEPARATOR,
        command('report', 'Save &Report…', 'CmdOrCtrl+P'),
        command('export-best', 'Export the &Best Run as TxtInOut…'),
        command('export-swatcup', '&Export as a SWAT-CUP Project…'),
        SEPARATOR,
        command('close-tab', 'Close &Tab', 'CmdOrCtrl+W'),
        command('close-project', '&Close Project', 'CmdOrCtrl+Shift+W'),
        ...elsewhere(SEPARATOR, { role: 'quit' }),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        command('undo', '&Undo', 'CmdOrCtrl+Z'),
        command('redo', '&Redo', isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
        SEPARATOR,
        ...CLIPBOARD,
      ],
    },
    {
      label: '&Run',
      submenu: [
        command('calibrate', '&Calibrate', 'F5'),
        command('stop', '&Stop', 'Shift+F5'),
        SEPARATOR,
        command('save-iteration', 'Save &Iteration…', 'CmdOrCtrl+Shift+S'),
        command('validate', '&Validate…', 'F7'),
      ],
    },
    {
      label: '&View',
      submenu: [
        command('toggle-theme', '&Light or Dark', 'CmdOrCtrl+Shift+L'),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
        ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } as const]),
      ],
    },
    ...onMac({ role: 'windowMenu' }),
    { label: '&Help', submenu: [command('help', 'Freshet &Help', 'F1'), ...elsewhere({ role: 'about' })] },
  ];
}

export function installMenus(window: BrowserWindow): void {
  app.setAboutPanelOptions({
    applicationName: 'Freshet',
    applicationVersion: FRESHET_VERSION,
    copyright: 'Calibration and uncertainty analysis for SWAT models. MIT licence.',
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate((command) => tell(window, 'menu', command))));
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (isEditable || selectionText) Menu.buildFromTemplate(isEditable ? CLIPBOARD : [{ role: 'copy' }]).popup();
  });
}
