import { parseSource } from '../../src/main/extract/parse-source';
import type { ParseOptions, Parser } from '../../src/main/extract/parsed-source';
import { readPicture } from '../../src/main/extract/read-picture';
import { evaluateParsed } from '../../src/main/studio/evaluate';

/** With no child process, and so no limits. */
export const parserWith = (more: Partial<ParseOptions>): Parser => ({
  parse: (input, options) => parseSource(input, { ...options, ...more }),
  picture: readPicture,
  values: async (input, workflow, options) =>
    evaluateParsed(workflow, input, await parseSource(input, { ...options, ...more })),
  close: () => Promise.resolve(),
});

export const inProcessParser = parserWith({});
