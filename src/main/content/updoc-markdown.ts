import { textOfRuns, type Block, type Run } from '../../shared/content';
import { isLettered } from './list-marks';
import { hasMarkup } from './runs';
import { toHtml, toInlineHtml } from './to-html';
import { textOfBlock } from './to-text';

function marker(block: Block): string {
  if (block.kind === 'heading') return `${'#'.repeat(block.level)} `;
  if (block.kind === 'quote') return '> ';
  if (block.kind !== 'listItem') return '';
  return '    '.repeat(block.depth) + (block.number === undefined ? '- ' : `${block.number}. `);
}

const joinLines = (blocks: readonly Block[], line: (block: Block) => string): string =>
  blocks.map((block, at) => (at === 0 ? '' : (block.joinedBy ?? '\n\n')) + line(block)).join('');

/** The string that UpDoc holds for this content: its marks and the source's text, with nothing escaped. */
export const updocSpelling = (blocks: readonly Block[]): string =>
  joinLines(blocks, (block) => marker(block) + textOfBlock(block));

/** What could start markup. An underscore inside a word and a lone ampersand cannot, and addresses need them whole. */
const SPECIAL = new RegExp(
  [
    /[\\`*~<>[\]|]/,
    /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
    /&(?=#?\w*(?:;|$))/,
    /(?<!\S)#|#(?!\S)/,
    /(?<=^\s*)[-+=:]/,
    /(?<=^\s*\d+)[.)]/,
    /^[ \t]| (?= +$)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gmu',
);

/** A reference inside an automatic link would show as typed, so such an address is kept from becoming one. */
const ADDRESS_WITH_REFERENCE = /(?:(?<=https?|ftp):|(?<=www)\.)(?=\S*&#)/gi;

const reference = (char: string): string => `&#${char.codePointAt(0)};`;

/** As character references, which pass unseen through both a Markdown parser and UpDoc's stripping. */
const escapeLiteral = (text: string): string =>
  text.replace(SPECIAL, reference).replace(ADDRESS_WITH_REFERENCE, reference);

function escapedRun(run: Run): string {
  const text = run.markup ? run.text : escapeLiteral(run.text);
  const [open = '', close = ''] = toInlineHtml([{ ...run, text: '\uFFFC' }]).split('\uFFFC');
  return open + text + close;
}

/** Markdown has no letters or Roman numerals, so a list that has any is spelt as HTML. */
function withLetteredListsAsHtml(blocks: readonly Block[]): Block[] {
  const stretches: Block[][] = [];
  blocks.forEach((block, at) => {
    if (block.kind === 'listItem' && blocks[at - 1]?.kind === 'listItem') stretches.at(-1)?.push(block);
    else stretches.push([block]);
  });
  return stretches.flatMap((items): Block[] => {
    if (!items.some(isLettered) || hasMarkup(items)) return items;
    return [
      {
        kind: 'paragraph',
        runs: [{ text: toHtml(items), markup: true }],
        elementIds: [],
        joinedBy: items[0]?.joinedBy,
      },
    ];
  });
}

/** Markdown in which only the marks and the runs flagged as markup mean anything. */
export function protectedMarkdown(blocks: readonly Block[]): string {
  return joinLines(withLetteredListsAsHtml(blocks), (block) =>
    block.kind === 'table' || block.kind === 'image' || block.kind === 'code'
      ? toHtml([block]).replaceAll('\n', '&#10;')
      : marker(block) + block.runs.map(escapedRun).join(''),
  );
}

const STRIPPING: [RegExp, string][] = [
  [/^#{1,6}\s+/gm, ''],
  [/\s#{1,6}\s+/g, ' '],
  [/\*\*(.+?)\*\*/g, '$1'],
  [/\*(.+?)\*/g, '$1'],
  [/~~(.+?)~~/g, '$1'],
  [/`(.+?)`/g, '$1'],
  [/^\s*[-*+]\s+/gm, ''],
  [/^\s*\d+\.\s+/gm, ''],
  [/^\s*>\s+/gm, ''],
];

/** What UpDoc puts in a text field, except that the source's own text is never taken for marks. */
export function updocText(blocks: readonly Block[]): string {
  // A reference that a Markdown source spells out must survive the decoding below.
  const spell = ({ text, markup }: Run): string => (markup ? text.replaceAll('&#', '&#38;#') : escapeLiteral(text));
  const line = (block: Block): string =>
    'runs' in block
      ? marker(block) + textOfRuns(block.runs.map((run) => ({ text: spell(run) })))
      : escapeLiteral(textOfBlock(block));
  return STRIPPING.reduce((text, [marks, rest]) => text.replace(marks, rest), joinLines(blocks, line))
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code)))
    .trim();
}
