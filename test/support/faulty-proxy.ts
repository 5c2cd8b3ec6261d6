import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { forward } from './forward';

export const FAULTS = ['drop', '401', '429', '500', '500 after', '503', 'stall', 'stall after'] as const;
type Fault = (typeof FAULTS)[number];

/**
 * Stands between the product and the test site, on loopback. `choose` picks each request's fault, if any.
 * A write counts as in flight until the site has answered it, even if its sender has gone.
 */
export async function faultyProxy(upstream: string, stallMs: number, choose: (isWrite: boolean) => Fault | undefined) {
  const seen = { mostWrites: 0, earlyRetries: 0, faults: new Set<Fault>() };
  let [writes, quietUntil] = [0, 0];

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const isWrite = request.method !== 'GET';
    if (Date.now() < quietUntil) seen.earlyRetries++;
    const body = await buffer(request);
    const fault = choose(isWrite);
    if (fault) seen.faults.add(fault);
    if (fault === '429') quietUntil = Date.now() + 950;
    if (fault && /^\d+$/.test(fault))
      return void response.writeHead(Number(fault), fault === '429' ? { 'retry-after': '1' } : {}).end();

    if (isWrite) seen.mostWrites = Math.max(seen.mostWrites, ++writes);
    if (fault === 'stall') await pause(stallMs);
    const answer = await forward(upstream, request, body).finally(() => isWrite && writes--);
    if (fault === 'stall after') await pause(stallMs);
    if (fault === 'drop') response.destroy();
    else if (fault === '500 after') response.writeHead(500).end();
    else answer(response);
  }

  const server = createServer((request, response) => void handle(request, response).catch(() => response.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, seen };
}
