import { decode, encode } from '@msgpack/msgpack';
import { PACK_OPTIONS, type SocketCall, type SocketReply } from '../../shared/api/transport';
import type { Problem } from '../../shared/problem';
import type { Reply } from '../../shared/studio-api';

/** Gives nothing while the socket is not open, and the caller then uses a request. */
type Caller = (name: string, input: unknown) => Promise<Reply> | undefined;

/** `lost` is the answer to the calls that are under way when the socket closes. */
export function callSocket(address: URL, lost: Problem): Caller {
  const socket = new WebSocket(address.href.replace(/^http/, 'ws'));
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = 0;
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('message', ({ data }) => {
    const [id, reply] = decode(data) as SocketReply;
    waiting.get(id)?.(reply);
    waiting.delete(id);
  });
  socket.addEventListener('close', () => waiting.forEach((settle) => settle({ ok: false, problem: lost })));
  return (name, input) => {
    if (socket.readyState !== WebSocket.OPEN) return undefined;
    socket.send(encode([++lastId, name, input] satisfies SocketCall, PACK_OPTIONS));
    return new Promise((resolve) => waiting.set(lastId, resolve));
  };
}
