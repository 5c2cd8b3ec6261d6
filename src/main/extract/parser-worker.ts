import { setFlagsFromString } from 'node:v8';
import { problemOf } from '../../shared/problem';
import { parseSource } from './parse-source';
import type { ParseReply, ParseRequest } from './parser-messages';

const WASM_PAGES_PER_MEGABYTE = 16;

// The heap limit that the pool sets does not cover PDFium's memory.
setFlagsFromString(`--wasm-max-mem-pages=${Number(process.argv[2]) * WASM_PAGES_PER_MEGABYTE}`);

process.on('message', async ({ input, options }: ParseRequest) => {
  const reply = await parseSource(input, options).then(
    (parsed): ParseReply => ({ parsed }),
    (thrown): ParseReply => ({ problem: problemOf(thrown) }),
  );
  process.send?.(reply);
});

process.on('disconnect', () => process.exit());
