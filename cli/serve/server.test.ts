import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import type { EngineEvent } from '../../core/service/project/contract.ts';
import { tempDir } from '../../core/testing/fixtures.ts';
import { MAX_BODY_BYTES } from './engine-routes.ts';
import { startServer, type WindowServer } from './server.ts';

const PROJECT = '/data/Río & lake #1';

let server: WindowServer;
let options: Parameters<typeof startServer>[0];
let calls: unknown[];
let listeners: Set<(event: EngineEvent) => void>;

beforeEach(async () => {
  const dist = tempDir();
  fs.mkdirSync(path.join(dist, 'renderer'));
  fs.writeFileSync(path.join(dist, 'renderer', 'index.html'), 'the window');
  fs.writeFileSync(path.join(dist, 'outside.js'), 'not for the browser');
  [calls, listeners] = [[], new Set()];
  options = {
    port: 0,
    project: PROJECT,
    rendererDir: path.join(dist, 'renderer'),
    engine: {
      async invoke(name, args) {
        calls.push([name, args]);
        return { ok: true, value: args };
      },
      onEvent(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    },
  };
  server = await startServer(options);
});
afterEach(() => server.close());

async function open(target: string, headers = {}, body?: string | Buffer) {
  const method = body === undefined ? 'GET' : 'POST';
  const request = http.request({ host: '127.0.0.1', port: server.port, path: target, method, headers, agent: false });
  return (await once(request.end(body), 'response'))[0] as http.IncomingMessage;
}

async function send(...args: Parameters<typeof open>) {
  const response = await open(...args);
  return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') };
}

const linkPath = () => `/${new URL(server.link()).search}`;
const signIn = async () => ({ cookie: (await send(linkPath())).headers['set-cookie']![0]!.split(';')[0]! });

describe('the token', () => {
  it('is swapped for a cookie that scripts and other sites cannot use, and leaves the address', async () => {
    const { status, headers } = await send(linkPath());
    expect(status).toBe(302);
    expect(headers['set-cookie']![0]).toMatch(/; HttpOnly; SameSite=Strict$/);
    expect([...new URL(headers.location!, server.link()).searchParams]).toEqual([['project', PROJECT]]);
  });

  it('works once, and a new one takes its place', async () => {
    const used = linkPath();
    const session = await signIn();
    expect((await send(used)).status).toBe(401);
    expect((await send(used, session)).status).toBe(302);
    expect((await send(linkPath())).headers['set-cookie']).toHaveLength(1);
  });

  it('is needed for the page, the calls and the events', async () => {
    const { cookie } = await signIn();
    for (const headers of [{}, { cookie: `${cookie.slice(0, -1)}!` }]) {
      for (const target of ['/', '/?token=', '/?token=guess', '/events']) {
        expect((await send(target, headers)).status).toBe(401);
      }
      expect((await send('/api/openProject', headers, '{}')).status).toBe(401);
    }
    expect(calls).toEqual([]);
  });
});

describe('where a request comes from', () => {
  it.each([
    { host: 'example.test' },
    { host: '127.0.0.1.example.test' },
    { origin: 'http://example.test' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'script' },
  ])('refuses %o, with a cookie or a token', async (foreign) => {
    const session = await signIn();
    expect((await send('/api/openProject', { ...session, ...foreign }, '{}')).status).toBe(403);
    expect((await send(linkPath(), foreign)).status).toBe(403);
    expect(calls).toEqual([]);
  });

  it('accepts the other port of an ssh tunnel', async () => {
    const tunnel = { ...(await signIn()), host: 'localhost:9000', origin: 'http://localhost:9000' };
    expect((await send('/api/echo', tunnel, '{"a":"é"}')).text).toBe('{"ok":true,"value":{"a":"é"}}');
  });
});

describe('with a session', () => {
  it('serves the window under a policy that allows no script but its own', async () => {
    const { text, headers } = await send('/', await signIn());
    expect(text).toBe('the window');
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  });

  it.each([
    '/../outside.js',
    '/%2e%2e/outside.js',
    '/..%2foutside.js',
    '/..\\outside.js',
    '/a/..%5c..%5coutside.js',
    '/%00.js',
  ])('serves nothing outside its folder: %s', async (target) =>
    expect((await send(target, await signIn())).status).toBe(404),
  );

  it('calls the engine for a POST of JSON within the limit only', async () => {
    const session = await signIn();
    expect((await send('/api/echo', session)).status).toBe(405);
    expect((await send('/api/echo', session, '{')).status).toBe(400);
    const tooLarge = await send('/api/echo', session, Buffer.alloc(MAX_BODY_BYTES + 1, ' '));
    expect(tooLarge.status).toBe(413);
    expect(JSON.parse(tooLarge.text).problem.message).toBe('The request is larger than 64 MB.');
    expect(calls).toEqual([]);
  });

  it('streams events until the browser leaves', async () => {
    const stream = await open('/events', await signIn());
    let text = '';
    stream.on('data', (chunk) => {
      text += chunk;
    });
    for (const listener of listeners) listener({ dir: 'two\nlines', type: 'started' });
    await expect.poll(() => text).toContain('data: {"dir":"two\\nlines","type":"started"}\n\n');
    stream.destroy();
    await expect.poll(() => listeners.size).toBe(0);
  });
});

it('explains a port that is in use', async () => {
  await expect(startServer({ ...options, port: server.port })).rejects.toThrow(`Port ${server.port} is in use. Choose`);
});
