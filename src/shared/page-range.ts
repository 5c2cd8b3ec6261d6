import { Failure } from './problem';

/** As in source.json: "all" or an empty list means every page. */
export type PageChoice = string | readonly number[];

const LAST_POSSIBLE_PAGE = 100_000;

export const isAllPages = (choice: PageChoice): choice is string => typeof choice === 'string' || choice.length === 0;

const ascending = (pages: Iterable<number>): number[] => [...new Set(pages)].sort((a, b) => a - b);

const pagesFromTo = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

function parsePart(part: string): number[] {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
  const [first, last] = [Number(from), Number(to)];
  const refuse = (reason: string): Failure => new Failure('page-range-invalid', `“${part}” ${reason}.`);
  if (from === undefined) throw refuse('is not a page or a range of pages such as 1-3, 5');
  if (first < 1) throw refuse('is not a page: pages count from 1');
  if (last < first) throw refuse('runs backwards');
  if (last > LAST_POSSIBLE_PAGE) throw refuse(`goes beyond page ${LAST_POSSIBLE_PAGE}`);
  return pagesFromTo(first, last);
}

/** Reads what people type, such as `1-3, 5`. Nothing, or `all`, means every page. */
export function parsePageRange(typed: string): 'all' | number[] {
  if (/^\s*(all)?\s*$/i.test(typed)) return 'all';
  const parts = typed.replace(/\s*[-\u2010-\u2015\u2212]\s*/g, '-').match(/[^\s,;]+/g) ?? [typed];
  return ascending(parts.flatMap(parsePart));
}

export function formatPageRange(choice: PageChoice): string {
  if (isAllPages(choice)) return 'all';
  const runs: [first: number, last: number][] = [];
  for (const page of ascending(choice)) {
    const run = runs.at(-1);
    if (run?.[1] === page - 1) run[1] = page;
    else runs.push([page, page]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
}

/** The chosen pages that a document has, in ascending order. */
export function selectPages(choice: PageChoice, totalPages: number): number[] {
  if (isAllPages(choice)) return pagesFromTo(1, totalPages);
  return ascending(choice).filter((page) => page >= 1 && page <= totalPages);
}
