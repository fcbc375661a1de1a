import type { Page } from '@playwright/test';
import { TILE_ORIGINS } from '../../core/service/window/security-policy.ts';

const isTile = (url: string): boolean => TILE_ORIGINS.some((origin) => url.startsWith(`${origin}/`));
const isOutside = ({ protocol, hostname }: URL): boolean => protocol.startsWith('http') && hostname !== '127.0.0.1';

/** Collects console errors, uncaught errors and outside requests. Map tiles fail, as offline, and are no fault. */
export function watchPage(page: Page, faults: string[]): void {
  page.on('pageerror', (error) => faults.push(`Uncaught: ${error.stack ?? error.message}`));
  page.on('console', (message) => {
    const { url } = message.location();
    if (message.type() === 'error' && !isTile(url)) faults.push(`Console: ${message.text()} (${url})`);
  });
  page.on('request', (request) => {
    if (isOutside(new URL(request.url())) && !isTile(request.url())) faults.push(`Outside request: ${request.url()}`);
  });
}
