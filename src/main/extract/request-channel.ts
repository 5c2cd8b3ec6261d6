import type { ChildProcess } from 'node:child_process';
import { readSync } from 'node:fs';
import type { Socket } from 'node:net';
import { BYTE_PIPE } from '../io/fork-worker';
import type { ParserRequest } from './parser-messages';

/** A request without its source's bytes. */
export interface RequestHead {
  request: ParserRequest;
  byteLength: number;
}

/** A child that could not be started may have none. */
export const bytePipeOf = (child: ChildProcess): Socket | undefined => child.stdio?.[BYTE_PIPE] as Socket | undefined;

/** The bytes go by a pipe of their own, since those in a message are copied several times over on the way. */
export function sendRequest(child: ChildProcess, request: ParserRequest): void {
  const { bytes } = request.input;
  const head: RequestHead = {
    request: { ...request, input: { ...request.input, bytes: new Uint8Array() } },
    byteLength: bytes.length,
  };
  // A send fails only when the child has died, and its exit says more.
  child.send(head, () => undefined);
  bytePipeOf(child)?.write(bytes);
}

/** In the child: waits for the bytes. If they stop short, the parent has gone. */
export function wholeRequest({ request, byteLength }: RequestHead): ParserRequest {
  const bytes = Buffer.allocUnsafeSlow(byteLength);
  for (let filled = 0; filled < byteLength;) {
    filled += readSync(BYTE_PIPE, bytes, filled, byteLength - filled, null) || process.exit();
  }
  return { ...request, input: { ...request.input, bytes } };
}
