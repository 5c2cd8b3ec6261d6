import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { HTTP_ROUTES, TOKEN_PARAMETER } from '../../../shared/api/transport';
import { Failure, messageOf } from '../../../shared/problem';
import { errorCodeOf } from '../../io/file-failure';
import type { Studio } from '../../studio/create-studio';
import { refusal, rendererFile, type Answer } from '../renderer-files';
import { answerCall, streamEvents } from './api-routes';
import { refuseSocket, refuseStrangers, refuseWrongToken } from './guards';

const LOOPBACK = '127.0.0.1';

export interface ServedStudio {
  /** Holds the token. */
  url: string;
  close(): void;
}

async function listen(server: Server, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return server.address() as AddressInfo;
  } catch (thrown) {
    const reason = errorCodeOf(thrown) === 'EADDRINUSE' ? 'another program is using it' : messageOf(thrown);
    throw new Failure('port-unavailable', `Cannot serve the studio on port ${port}: ${reason}.`);
  }
}

export async function serveStudio(studio: Studio, rendererFolder: string, port = 0): Promise<ServedStudio> {
  const token = randomBytes(24).toString('base64url');

  /** Gives nothing when it has taken over the response. */
  async function route(request: IncomingMessage, response: ServerResponse): Promise<Answer | undefined> {
    const { pathname, searchParams } = new URL(request.url ?? '/', `http://${LOOPBACK}`);
    if (!pathname.startsWith('/api/')) {
      // Scripts and fonts are the same for everyone and need no token.
      const isPage = pathname === '/' || pathname.endsWith('.html');
      const refused = isPage ? refuseWrongToken(searchParams.get(TOKEN_PARAMETER), token) : undefined;
      return refused ?? rendererFile(rendererFolder, pathname);
    }
    const refused = refuseWrongToken(request.headers.authorization?.replace(/^Bearer /, ''), token);
    if (refused) return refused;
    if (request.method === 'POST' && pathname.startsWith(HTTP_ROUTES.call)) {
      return answerCall(studio, pathname.slice(HTTP_ROUTES.call.length), request);
    }
    if (pathname !== HTTP_ROUTES.events) return refusal(404, 'The studio has no such route.');
    streamEvents(studio, response);
    return undefined;
  }

  const server = createServer(async (request, response) => {
    const result =
      refuseStrangers(request) ?? (await route(request, response).catch((thrown) => refusal(400, messageOf(thrown))));
    if (result) response.writeHead(result.status, result.headers).end(result.body);
  });

  const upgraded = new Set<Duplex>();
  server.on('upgrade', async (request, connection, head) => {
    upgraded.add(connection.on('error', () => connection.destroy()).on('close', () => upgraded.delete(connection)));
    const refused = refuseStrangers(request) ?? refuseSocket(request, token);
    if (refused) connection.end(`HTTP/1.1 ${refused.status} ${STATUS_CODES[refused.status]}\r\n\r\n`);
    else (await import('./call-socket')).answerCalls(studio, request, connection, head);
  });

  const bound = await listen(server, port);
  return {
    url: `http://${bound.address}:${bound.port}/?${TOKEN_PARAMETER}=${token}`,
    close() {
      server.close();
      server.closeAllConnections();
      for (const connection of upgraded) connection.destroy();
    },
  };
}
