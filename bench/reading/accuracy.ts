import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { openSource } from '../../src/main/extract/open-source';
import { parseSource } from '../../src/main/extract/parse-source';
import { elementsOfSource } from '../../src/main/extract/sample-extraction';
import { markOf } from '../../src/shared/numerals';
import { score, type Score } from './score';
import { taggedParagraphs } from './tagged-paragraphs';

const TARGET = 0.9;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
const folder = positionals[0] ?? (process.env.UPDOC_TEST_DATA && join(process.env.UPDOC_TEST_DATA, 'corpus'));
if (!folder) {
  console.error('Name a folder of tagged PDFs, or set UPDOC_TEST_DATA. Poppler’s pdftotext is needed.');
  process.exit(2);
}

async function ourBlocks(file: string): Promise<string[]> {
  const parsed = await parseSource(await openSource(file), { mode: 'studio', ignoresTags: true });
  return elementsOfSource(parsed).map(({ text, body }) =>
    body?.kind === 'listItem' ? `${body.number === undefined ? '' : markOf(body)} ${text}` : text,
  );
}

function popplerBlocks(file: string): string[] {
  const blocks =
    execFileSync('pdftotext', ['-q', '-bbox-layout', file, '-'], { encoding: 'utf8', maxBuffer: 2 ** 28 }).match(
      /<block .*?<\/block>/gs,
    ) ?? [];
  return blocks.map((block) => block.replace(/<[^>]*>|&\w+;/g, ' '));
}

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;
const cells = ({ paragraphs, whole, wholeAndInOrder }: Score): string[] =>
  [whole, wholeAndInOrder].map((count) => percent(count, paragraphs));
const printRow = (...row: (string | number)[]): void => console.log(`| ${row.join(' | ')} |`);

function total(scores: Score[]): Score {
  const sum = (key: Exclude<keyof Score, 'broken'>): number => scores.reduce((all, one) => all + one[key], 0);
  return { paragraphs: sum('paragraphs'), whole: sum('whole'), wholeAndInOrder: sum('wholeAndInOrder'), broken: [] };
}

const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.pdf$/i.test(name));
const [ours, theirs]: [Score[], Score[]] = [[], []];
printRow('File', 'Paragraphs', 'Whole', 'Whole and in order', 'pdftotext: whole', 'pdftotext: whole and in order');
printRow(...Array<string>(6).fill('-'));
for (const file of files.sort().map((name) => join(folder, name))) {
  const truth = await taggedParagraphs(await openSource(file));
  if (truth.length === 0) continue;
  const [our, their] = [score(truth, await ourBlocks(file)), score(truth, popplerBlocks(file))];
  if (our.paragraphs === 0) continue;
  ours.push(our);
  theirs.push(their);
  printRow(basename(file), our.paragraphs, ...cells(our), ...cells(their));
  if (values.misses)
    for (const text of our.broken)
      console.error(`    ${text.length > 130 ? `${text.slice(0, 70)} … ${text.slice(-50)}` : text}`);
}
const all = total(ours);
printRow('All', all.paragraphs, ...cells(all), ...cells(total(theirs)));
if (!(all.wholeAndInOrder >= TARGET * all.paragraphs && all.paragraphs > 0)) {
  console.error(`Fewer than ${100 * TARGET}% of the paragraphs are whole and in order.`);
  process.exitCode = 1;
}
