import { decode, encode } from '@msgpack/msgpack';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { LARGEST_REQUEST_MB, PACK_OPTIONS, type SocketCall } from '../../../shared/api/transport';
import type { Studio } from '../../studio/create-studio';

const sockets = new WebSocketServer({
  noServer: true,
  clientTracking: false,
  maxPayload: LARGEST_REQUEST_MB * 2 ** 20,
});

/** Takes over a connection that has passed the guards. A message that is not a call ends it. */
export function answerCalls(studio: Studio, request: IncomingMessage, connection: Duplex, head: Buffer): void {
  sockets.handleUpgrade(request, connection, head, (socket) => {
    socket.on('error', () => socket.terminate());
    socket.on('message', async (bytes: Buffer) => {
      try {
        const [id, name, input] = decode(bytes) as SocketCall;
        socket.send(encode([id, await studio.call(name, input)], PACK_OPTIONS));
      } catch {
        socket.terminate();
      }
    });
  });
}
