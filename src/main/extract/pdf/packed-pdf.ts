import type { ParsedPdf } from '../parsed-source';
import type { Line } from './layout/line';
import type { Part } from './layout/parts';
import type { StyledWord } from './page/studio-page';
import type { Word } from './pdf-page';
import { tableOfWords, wordsOfTable, type WordTable } from './word-table';

/** A parsed PDF on its way from the parser process, with the words taken out of its pages and lines. */
export interface PackedPdf {
  emptied: ParsedPdf;
  lines: Line[];
  table: WordTable;
  /** For each page and then each line, how many words it has, and their places in `table`. A line's style is first. */
  places: Int32Array;
}

/** A table's cells may hold lines that were cut from longer ones. */
function linesOfPart(part: Part): Line[] {
  if (part.kind !== 'table') return part.kind === 'text' ? part.lines : [];
  const paragraphs = part.rows.flat().flatMap((cell) => cell.paragraphs);
  return [...part.lines, ...paragraphs.flatMap((paragraph) => paragraph.lines)];
}

/** Spoils `parsed`, which is of no further use to the parser process. */
export function packPdf(parsed: ParsedPdf): PackedPdf {
  const { lines: onPages = [], parts = [], bodies } = parsed.laidOut ?? {};
  const lines = [...new Set([...onPages.flat(), ...parts.flat().flatMap(linesOfPart)])];
  const placeOf = new Map<Word, number>();
  const places: number[] = [];
  function takeOut(words: Word[]): void {
    places.push(words.length);
    for (const word of words) {
      const known = placeOf.get(word);
      places.push(known ?? placeOf.size);
      if (known === undefined) placeOf.set(word, placeOf.size);
    }
  }
  for (const page of parsed.pages) {
    takeOut(page.words);
    page.words = [];
  }
  for (const line of lines) {
    takeOut([line.style, ...line.words]);
    line.words = [];
    line.style = bodies?.[0] ?? line.style;
  }
  return { emptied: parsed, lines, table: tableOfWords([...placeOf.keys()]), places: Int32Array.from(places) };
}

export function unpackPdf({ emptied, lines, table, places }: PackedPdf): ParsedPdf {
  const all = wordsOfTable(table);
  let at = 0;
  function nextWords(): Word[] {
    const words: Word[] = [];
    for (let count = places[at++] as number; count > 0; count--) words.push(all[places[at++] as number] as Word);
    return words;
  }
  for (const page of emptied.pages) page.words = nextWords();
  for (const line of lines) {
    line.words = nextWords() as StyledWord[];
    line.style = line.words.shift() as StyledWord;
  }
  return emptied;
}
