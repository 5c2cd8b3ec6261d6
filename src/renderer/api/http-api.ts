import { decode, decodeMultiStream, encode } from '@msgpack/msgpack';
import { HTTP_BODY_TYPE, HTTP_ROUTES, PACK_OPTIONS } from '../../shared/api/transport';
import { Failure } from '../../shared/problem';
import type { StudioApi, StudioEvent } from '../../shared/studio-api';

/** StudioApi as the browser host serves it. */
export function httpApi(token: string): StudioApi<File> {
  async function request(path: string, init: RequestInit): Promise<Response> {
    const headers = { authorization: `Bearer ${token}`, 'content-type': HTTP_BODY_TYPE };
    const response = await fetch(path, { ...init, headers }).catch(() => {
      throw new Failure('studio-stopped', 'UpDoc Studio has stopped. Start it again and open the address it prints.');
    });
    if (!response.ok) throw new Failure('studio-refused', await response.text());
    return response;
  }

  async function listen(listener: (event: StudioEvent) => void, signal: AbortSignal): Promise<void> {
    const { body } = await request(HTTP_ROUTES.events, { signal });
    if (body) for await (const event of decodeMultiStream(body)) listener(event as StudioEvent);
  }

  const api: StudioApi<File> = {
    async call(name, ...[input]) {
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
