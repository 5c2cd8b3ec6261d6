export const MAX_PAGES = 10_000;

/** Browsers stop nesting at 512 too. Word's XML takes several levels for each table or text box. */
export const MAX_NESTING = 512;

/** Thrown where the source's name is not at hand. `parseSource` words it. */
export class TooDeep extends Error {
  constructor() {
    super(`its content is nested deeper than the limit of ${MAX_NESTING} levels`);
  }
}

/** The rows or columns of one cell, as in a browser. */
export const MOST_SPANNED = 1000;
