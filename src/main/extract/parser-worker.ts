import { setFlagsFromString } from 'node:v8';
import { problemOf } from '../../shared/problem';
import { parseSource } from './parse-source';
import type { ParseReply, ParseRequest, PictureRequest } from './parser-messages';
import { readPicture } from './read-picture';

const WASM_PAGES_PER_MEGABYTE = 16;

// The heap limit that the pool sets does not cover PDFium's memory.
setFlagsFromString(`--wasm-max-mem-pages=${Number(process.argv[2]) * WASM_PAGES_PER_MEGABYTE}`);

process.on('message', async (request: ParseRequest | PictureRequest) => {
  const { input, options } = request;
  const reply = await ('ref' in request ? readPicture(input, request.ref, options) : parseSource(input, options)).then(
    (parsed): ParseReply => ({ parsed }),
    (thrown): ParseReply => ({ problem: problemOf(thrown) }),
  );
  process.send?.(reply);
});

process.on('disconnect', () => process.exit());
