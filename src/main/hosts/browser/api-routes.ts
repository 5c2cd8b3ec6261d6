import { decode, encode } from '@msgpack/msgpack';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { HTTP_BODY_TYPE, LARGEST_REQUEST_MB, PACK_OPTIONS } from '../../../shared/api/transport';
import { Failure } from '../../../shared/problem';
import { replyOf } from '../../../shared/studio-api';
import type { Studio } from '../../studio/create-studio';
import { answer, SECURITY_HEADERS, type Answer } from '../renderer-files';

async function readInput(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  // An oversized body is still read to its end, or the browser would report a broken connection.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_REQUEST_MB * 2 ** 20) chunks.push(chunk);
  }
  if (size > LARGEST_REQUEST_MB * 2 ** 20) {
    throw new Failure('too-large', `The browser can hand the studio at most ${LARGEST_REQUEST_MB} MB at once.`);
  }
  try {
    return decode(Buffer.concat(chunks));
  } catch {
    throw new Failure('bad-request', 'The request is not MessagePack.');
  }
}

export async function answerCall(studio: Studio, name: string, request: IncomingMessage): Promise<Answer> {
  const input = await replyOf(() => readInput(request));
  const reply = input.ok ? await studio.call(name, input.value) : input;
  return answer(200, HTTP_BODY_TYPE, encode(reply, PACK_OPTIONS));
}

export function streamEvents(studio: Studio, response: ServerResponse): void {
  response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': HTTP_BODY_TYPE, 'cache-control': 'no-store' });
  response.flushHeaders();
  const unsubscribe = studio.subscribe((event) => response.write(encode(event, PACK_OPTIONS)));
  response.on('close', unsubscribe);
}
