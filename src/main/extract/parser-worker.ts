import { setFlagsFromString } from 'node:v8';
import type { SourceType } from '../../shared/files/identity-file';
import { problemOf } from '../../shared/problem';
import { parseSource, READERS } from './parse-source';
import type { ParseReply, ParseRequest, PictureRequest } from './parser-messages';
import { packPdf } from './pdf/packed-pdf';
import { readPicture } from './read-picture';

const WASM_PAGES_PER_MEGABYTE = 16;

const [memoryLimitMb, likelyType] = process.argv.slice(2) as [string, SourceType | ''];

// The heap limit that the pool sets does not cover PDFium's memory.
setFlagsFromString(`--wasm-max-mem-pages=${Number(memoryLimitMb) * WASM_PAGES_PER_MEGABYTE}`);

// Otherwise V8 spends a fifth of a short run optimising PDFium for work that is already over.
setFlagsFromString('--wasm-tiering-budget=20000000');

// A reader that fails to load fails again, and is reported, when a source needs it.
if (likelyType) READERS[likelyType]().catch(() => undefined);

process.on('message', async (request: ParseRequest | PictureRequest) => {
  const { input, options } = request;
  const reply = await ('ref' in request ? readPicture(input, request.ref, options) : parseSource(input, options)).then(
    (parsed): ParseReply => ('pages' in parsed ? { packed: packPdf(parsed) } : { parsed }),
    (thrown): ParseReply => ({ problem: problemOf(thrown) }),
  );
  process.send?.(reply);
});

process.on('disconnect', () => process.exit());
