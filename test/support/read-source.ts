import { parseSource } from '../../src/main/extract/parse-source';
import type { ParseOptions } from '../../src/main/extract/parsed-source';
import { elementsOfSource } from '../../src/main/extract/sample-extraction';
import { problemOf } from '../../src/shared/problem';

type Content = string | Uint8Array;

export const inputOf = (name: string, content: Content) => ({ name, bytes: Buffer.from(content) });

export const readSource = (name: string, content: Content, options: Partial<ParseOptions> = {}) =>
  parseSource(inputOf(name, content), { mode: 'updoc', ...options });

export const elementsIn = async (...source: Parameters<typeof readSource>) =>
  elementsOfSource(await readSource(...source));

export const textsIn = async (...source: Parameters<typeof readSource>) =>
  (await elementsIn(...source)).map(({ text }) => text);

/** The problem that a promise fails with, or undefined if it succeeds. */
export const failureOf = (attempt: Promise<unknown>) => attempt.then(() => undefined, problemOf);
