import type { IncomingMessage, ServerResponse } from 'node:http';

/** Hands a request on to the site, and gives the function that hands its reply back. */
export async function forward(upstream: string, request: IncomingMessage, body: Buffer) {
  const headers = ['authorization', 'content-type', 'accept'].flatMap((name): [string, string][] =>
    request.headers[name] ? [[name, String(request.headers[name])]] : [],
  );
  const reply = await fetch(upstream + request.url, {
    method: request.method,
    headers,
    body: body.length > 0 ? new Uint8Array(body) : undefined,
  });
  const bytes = Buffer.from(await reply.arrayBuffer());
  return (response: ServerResponse) => void response.writeHead(reply.status).end(bytes);
}
