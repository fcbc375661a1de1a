import { protocol } from 'electron';
import { SECURITY_HEADERS } from '../core/service/window/security-policy.ts';
import { readWindowFile, rendererDir } from '../core/service/window/window-files.ts';

/** A scheme of our own, because a file: page could read every file on the disk. */
export const APP_SCHEME = 'freshet';
export const APP_URL = `${APP_SCHEME}://app/`;

/** Must be called before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveWindowFiles(): void {
  protocol.handle(APP_SCHEME, async ({ url }) => {
    const file = url.startsWith(APP_URL) ? await readWindowFile(rendererDir(), new URL(url).pathname) : undefined;
    if (!file) return new Response('There is no such page.', { status: 404 });
    return new Response(file.bytes, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.type } });
  });
}
