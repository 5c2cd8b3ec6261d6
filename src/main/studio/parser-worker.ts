import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import type { SourceType } from '../../shared/files/identity-file';
import { problemOf } from '../../shared/problem';
import { parseSource, READERS } from '../extract/parse-source';
import { cachedByContent } from '../extract/parsed-cache';
import type { ParserReply, ParserRequest } from '../extract/parser-messages';
import { packPdf } from '../extract/pdf/packed-pdf';
import { wholeRequest, type RequestHead } from '../extract/request-channel';

const WASM_PAGES_PER_MEGABYTE = 16;
/** Enough for a workflow's samples, which are checked again after each edit. */
const KEPT_WORDS = 150_000;
/** Of the room that is left in the young heap. */
const MAX_GARBAGE_SHARE = 0.5;

const [memoryLimitMb, likelyType] = process.argv.slice(2) as [string, SourceType | ''];

// The heap limit that the pool sets does not cover PDFium's memory.
setFlagsFromString(`--wasm-max-mem-pages=${Number(memoryLimitMb) * WASM_PAGES_PER_MEGABYTE}`);

// A document runs a small part of PDFium, and checking all of it first would delay each start.
setFlagsFromString('--wasm-lazy-validation');

// Otherwise V8 spends a fifth of a short run optimising PDFium for work that is already over.
setFlagsFromString('--wasm-tiering-budget=10000000');

// The same goes for our own code, where a function is otherwise optimised at more cost than it will ever repay.
setFlagsFromString('--interrupt-budget=600000');
setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');

// Geometry is given a dozen shapes of box, and past its default of four V8 looks every edge up by name.
setFlagsFromString('--max-valid-polymorphic-map-count=24');

// After one long document V8 would put all later words straight among the old objects, where small ones do not belong.
setFlagsFromString('--no-allocation-site-pretenuring');

// A full collection forgets much of what the compiler has learnt, so they should be few.
setFlagsFromString('--heap-growing-percent=200');

// A reader that fails to load fails again, and is reported, when a source needs it.
if (likelyType) READERS[likelyType]().catch(() => undefined);

const parseOnce = cachedByContent(({ input, options }) => parseSource(input, options), KEPT_WORDS);

async function answer(request: ParserRequest): Promise<ParserReply> {
  const { input, options } = request;
  if ('ref' in request) {
    const { readPicture } = await import('../extract/read-picture');
    return { parsed: await readPicture(input, request.ref, options) };
  }
  if ('workflow' in request) {
    const { evaluateParsed } = await import('./evaluate');
    const parsed = await (request.keepsParsed ? parseOnce(request) : parseSource(input, options));
    const { preview, coverage, problems } = await evaluateParsed(request.workflow, input, parsed);
    return { parsed: { preview, coverage, problems } };
  }
  const parsed = await parseSource(input, options);
  return parsed.type === 'pdf' ? { packed: packPdf(parsed) } : { parsed };
}

async function reply(head: RequestHead): Promise<void> {
  const message = await answer(wholeRequest(head)).catch((thrown: unknown) => ({ problem: problemOf(thrown) }));
  // A long reply is still being written when `send` returns, and the next source would hold it up.
  await new Promise((sent) => process.send?.(message, sent));
}

/** A collection costs as much as what is still in use, which between two sources is next to nothing. */
function collectGarbage(): void {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  if (young && young.space_used_size > MAX_GARBAGE_SHARE * young.space_available_size)
    globalThis.gc?.({ type: 'minor' });
}

let last = Promise.resolve();
process.on('message', (head: RequestHead) => void (last = last.then(() => reply(head)).then(collectGarbage)));

process.on('disconnect', () => process.exit());
