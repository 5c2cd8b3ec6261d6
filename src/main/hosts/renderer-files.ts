import { lookup } from 'mrmime';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isInside } from '../io/is-inside';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // pdf.js decodes some pictures in WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // React Aria adds a style element. Styles can load nothing from elsewhere.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
};

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

export const answer = (status: number, type: string, body: Answer['body']): Answer => ({
  status,
  headers: { ...SECURITY_HEADERS, 'content-type': type },
  body,
});

export const refusal = (status: number, sentence: string): Answer =>
  answer(status, 'text/plain; charset=utf-8', sentence);

/** A file of the built window, as both hosts serve it. `pathname` is still percent-encoded. */
export async function rendererFile(folder: string, pathname: string): Promise<Answer> {
  const notFound = refusal(404, 'The studio has no such file.');
  try {
    const path = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    if (!isInside(folder, path)) return notFound;
    return answer(200, lookup(path) ?? 'application/octet-stream', await readFile(path));
  } catch {
    return notFound;
  }
}
