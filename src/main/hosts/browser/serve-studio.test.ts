import { decode, decodeMultiStream, encode } from '@msgpack/msgpack';
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { studioFolder, testStudio } from '../../../../test/support/studio';
import { serveStudio } from './serve-studio';

async function served() {
  const root = studioFolder({ 'renderer/index.html': '<p>Studio</p>', 'renderer/app.mjs': '' });
  const { studio } = await testStudio(root, 'workspace');
  const host = await serveStudio(studio, join(root, 'renderer'));
  onTestFinished(host.close);
  const { hostname, port, searchParams, origin } = new URL(host.url);
  const token = searchParams.get('token')!;

  // fetch would tidy the path and refuse to set Host.
  async function send(path: string, headers: Record<string, string> = {}, body?: Uint8Array) {
    const sent = request({ hostname, port, path, headers, method: body ? 'POST' : 'GET' }).end(body);
    return (await once(sent, 'response'))[0] as IncomingMessage;
  }
  const authorised = { authorization: `Bearer ${token}` };
  const statusOfCall = async (headers: Record<string, string>) =>
    (await send('/api/call/workspace.view', headers, encode(null))).statusCode;
  const call = async (name: string, body: Uint8Array) =>
    decode(await buffer(await send(`/api/call/${name}`, authorised, body))) as { value: never };
  return { root, studio, hostname, port, origin, token, authorised, send, statusOfCall, call };
}

test('binds to 127.0.0.1, with a new token for each launch', async () => {
  const [first, second] = [await served(), await served()];
  expect(first.hostname).toBe('127.0.0.1');
  expect(first.token).toMatch(/^[\w-]{32}$/);
  expect(await first.statusOfCall(first.authorised)).toBe(200);
  expect(await second.statusOfCall(first.authorised)).toBe(401);
});

test('the page, the calls and the events all need the token', async () => {
  const { send, statusOfCall, token } = await served();
  for (const path of ['/', '/index.html', '/?token=', '/?token=wrong', '/api/events']) {
    expect((await send(path)).statusCode, path).toBe(401);
  }
  expect(await statusOfCall({})).toBe(401);
  expect(await statusOfCall({ authorization: `Bearer ${token.slice(1)}` })).toBe(401);
  expect((await send(`/?token=${token}`)).statusCode).toBe(200);
});

test('refuses another Host, even with the token', async () => {
  const { statusOfCall, send, authorised, port } = await served();
  for (const host of [`example.org:${port}`, `127.0.0.1.example.org:${port}`, 'notlocalhost']) {
    expect(await statusOfCall({ ...authorised, host }), host).toBe(403);
    expect((await send('/app.mjs', { host })).statusCode).toBe(403);
  }
  expect(await statusOfCall({ ...authorised, host: 'localhost:9000' }), 'through a tunnel').toBe(200);
});

test('refuses another Origin, even with the token', async () => {
  const { statusOfCall, authorised, origin: own } = await served();
  for (const origin of ['https://example.org', 'null', 'http://127.0.0.1:1']) {
    expect(await statusOfCall({ ...authorised, origin }), origin).toBe(403);
  }
  expect(await statusOfCall({ ...authorised, origin: own })).toBe(200);
});

test('sends the CSP, and keeps the token out of referrers', async () => {
  const { send, token } = await served();
  const { headers } = await send(`/?token=${token}`);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
  expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test('serves no file outside the window’s folder', async () => {
  const { send } = await served();
  for (const up of ['/../', '/..%2f', '/%2e%2e/', '/..%5c', '/%00', '/%']) {
    expect((await send(`${up}private/diary/workflow.json`)).statusCode, up).toBe(404);
  }
  expect((await send('/app.mjs')).headers['content-type']).toBe('text/javascript');
});

test('carries bytes both ways unchanged', async () => {
  const { call } = await served();
  const bytes = Buffer.from(Array.from({ length: 70_000 }, (_, at) => at % 256));
  const { id } = (await call('sources.upload', encode({ name: 'a.pdf', bytes }))).value;
  expect(bytes.equals((await call('sources.read', encode({ sourceId: id }))).value)).toBe(true);
});

test('answers a malformed or unknown call with a problem', async () => {
  const { call } = await served();
  expect(await call('workspace.view', Buffer.from('{}'))).toMatchObject({ problem: { code: 'bad-request' } });
  expect(await call('constructor', encode(null))).toMatchObject({ problem: { code: 'unknown-call' } });
});

test('the socket has the same guards', async () => {
  const { port, token } = await served();
  const refusalOf = async (path: string, headers = {}) =>
    String((await once(new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers }), 'error'))[0]);
  expect(await refusalOf('/api/socket')).toContain('401');
  expect(await refusalOf('/api/socket?token=wrong')).toContain('401');
  expect(await refusalOf(`/api/events?token=${token}`)).toContain('404');
  expect(await refusalOf(`/api/socket?token=${token}`, { origin: 'https://example.org' })).toContain('403');
  expect(await refusalOf(`/api/socket?token=${token}`, { host: 'example.org' })).toContain('403');
});

test('the socket answers a call by its id, and a malformed one ends that socket alone', async () => {
  const { port, token, statusOfCall, authorised } = await served();
  const socket = new WebSocket(`ws://127.0.0.1:${port}/api/socket?token=${token}`);
  await once(socket, 'open');
  socket.send(encode([7, 'app.features', null]));
  expect(decode((await once(socket, 'message'))[0])).toEqual([
    7,
    { ok: true, value: { hasMenu: false, hasDialogs: false } },
  ]);
  socket.send('{}');
  await once(socket, 'close');
  expect(await statusOfCall(authorised)).toBe(200);
});

test('streams events', async () => {
  const { send, authorised, studio, root } = await served();
  const events = decodeMultiStream(await send('/api/events', authorised));
  await studio.openWorkspace(join(root, 'private'));
  expect((await events.next()).value).toEqual({
    name: 'workspace.switched',
    detail: { folder: join(root, 'private') },
  });
  await events.return(undefined);
});

test('says when the port is taken', async () => {
  const { studio, port } = await served();
  await expect(serveStudio(studio, '', Number(port))).rejects.toThrow(`port ${port}: another program is using it.`);
});
