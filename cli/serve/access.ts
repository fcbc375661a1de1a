import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

/** Any port: an ssh tunnel may listen on another than ours. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i;

const newSecret = (): string => randomBytes(24).toString('base64url');

function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** True when another site, or a page on another local port, is behind the request. */
export function isForeign(headers: IncomingHttpHeaders): boolean {
  const { host = '', origin } = headers;
  if (!LOOPBACK_HOST.test(host)) return true;
  if (origin !== undefined && origin !== `http://${host}`) return true;
  const site = headers['sec-fetch-site'] ?? 'none';
  return site !== 'none' && site !== 'same-origin' && headers['sec-fetch-dest'] !== 'document';
}

/** A token admits one browser, once; from then on that browser shows a cookie. */
export class Access {
  token = newSecret();
  // Browsers share cookies between ports, so two servers need two names.
  private readonly cookieName = `freshet-${randomBytes(4).toString('hex')}`;
  private readonly session = newSecret();

  /** The `Set-Cookie` value for a right token, which a new one then replaces. */
  redeem(token: string): string | undefined {
    if (!isSameSecret(token, this.token)) return undefined;
    this.token = newSecret();
    return `${this.cookieName}=${this.session}; Path=/; HttpOnly; SameSite=Strict`;
  }

  isAdmitted({ cookie = '' }: IncomingHttpHeaders): boolean {
    return cookie.split(';').some((pair) => isSameSecret(pair.trim(), `${this.cookieName}=${this.session}`));
  }
}
