import { decode, decodeMultiStream, encode } from '@msgpack/msgpack';
import { HTTP_BODY_TYPE, HTTP_ROUTES, PACK_OPTIONS, TOKEN_PARAMETER } from '../../shared/api/transport';
import { error, Failure } from '../../shared/problem';
import type { Reply, StudioApi, StudioEvent } from '../../shared/studio-api';
import { callSocket } from './call-socket';

export const STOPPED = error(
  'studio-stopped',
  'UpDoc Studio has stopped. Start it again and open the address it prints.',
);

/** StudioApi as the browser host serves it. */
export function httpApi(token: string): StudioApi<File> {
  async function request(path: string, init: RequestInit): Promise<Response> {
    const headers = { authorization: `Bearer ${token}`, 'content-type': HTTP_BODY_TYPE };
    const response = await fetch(path, { ...init, headers }).catch(() => {
      throw Failure.from(STOPPED);
    });
    if (!response.ok) throw new Failure('studio-refused', await response.text());
    return response;
  }

  async function listen(listener: (event: StudioEvent) => void, signal: AbortSignal): Promise<void> {
    const { body } = await request(HTTP_ROUTES.events, { signal });
    if (body) for await (const event of decodeMultiStream(body)) listener(event as StudioEvent);
  }

  let socket: ReturnType<typeof callSocket> | undefined;

  /** For the calls that come with each keystroke. The rest are requests, so that a large file holds none of them up. */
  function bySocket(name: string, input: unknown): Promise<Reply> | undefined {
    if (!name.startsWith('authoring.')) return undefined;
    socket ??= callSocket(new URL(`${HTTP_ROUTES.socket}?${TOKEN_PARAMETER}=${token}`, location.href), STOPPED);
    return socket(name, input);
  }

  const api: StudioApi<File> = {
    async call(name, ...[input]) {
      const reply = bySocket(name, input);
      if (reply) return reply as never;
      const response = await request(HTTP_ROUTES.call + name, { method: 'POST', body: encode(input, PACK_OPTIONS) });
      return decode(await response.arrayBuffer()) as never;
    },
    subscribe(listener) {
      const stopper = new AbortController();
      // The stream ends only when the studio does, which the next call reports.
      listen(listener, stopper.signal).catch(() => undefined);
      return () => stopper.abort();
    },
    handOver: async (file) =>
      api.call('sources.upload', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }),
  };
  return api;
}
