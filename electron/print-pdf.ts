import { app, BrowserWindow, session } from 'electron';
import { APP_SCHEME } from './app-protocol.ts';
import { SANDBOXED } from './guards.ts';

const SELF_CONTAINED = "default-src 'none'; style-src 'unsafe-inline'; img-src data: blob:; font-src data:";
const LETTER_COUNTRIES = ['US', 'CA', 'MX'];

let printed = 0;

/** Prints in a hidden window that has no preload and can load nothing but the page itself. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  const printSession = session.fromPartition(`print-${++printed}`);
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': SELF_CONTAINED };
  printSession.protocol.handle(APP_SCHEME, () => new Response(html, { headers }));
  const window = new BrowserWindow({ show: false, webPreferences: { ...SANDBOXED, session: printSession } });
  try {
    await window.loadURL(`${APP_SCHEME}://print/`);
    const pageSize = LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
    return await window.webContents.printToPDF({ pageSize, printBackground: true, preferCSSPageSize: true });
  } finally {
    window.destroy();
    printSession.protocol.unhandle(APP_SCHEME);
  }
}
