import type { Element, Root } from 'hast';
import { toMdast, type Handle, type Options } from 'hast-util-to-mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown as serialise } from 'mdast-util-to-markdown';
import type { Block, BlockBody, Run } from '../../shared/content';
import { flatTable } from './flat-table';
import { withLettersWritten } from './list-marks';
import { resolveMarkup } from './render';
import { mapRuns } from './runs';
import { toTree } from './to-html';

export function markdownOfTree(tree: Root, options?: Options): string {
  const extensions = [gfmToMarkdown({ tablePipeAlign: false })];
  return serialise(toMdast(tree, options), { bullet: '-', extensions }).trimEnd();
}

const keepTag: Handle = (state, element: Element) => [
  { type: 'html', value: `<${element.tagName}>` },
  ...state.all(element),
  { type: 'html', value: `</${element.tagName}>` },
];

/** What Markdown has no mark for stays HTML: without it, 10² would read as 102. */
const HANDLERS: Record<string, Handle> = {
  sup: keepTag,
  sub: keepTag,
  br: (state) => (state.inTable ? { type: 'html', value: '<br>' } : { type: 'break' }),
};

const MARKS = ['bold', 'italic', 'strike'] as const;

/** A mark cannot open or close at a space, so the space keeps only the marks that go on past it. */
function withMarksOffSpaces(runs: Run[]): Run[] {
  const pieces = runs.flatMap((run) => {
    const [start, end] = [run.text.length - run.text.trimStart().length, run.text.trimEnd().length];
    const texts = [run.text.slice(0, start), run.text.slice(start, end), run.text.slice(Math.max(start, end))];
    return texts.filter(Boolean).map((text) => ({ ...run, text }));
  });
  const isWord = ({ text }: Run): boolean => text.trim() !== '';
  const wordBeside = (at: number, step: number): Run | undefined => {
    while (pieces[at]?.text.trim() === '') at += step;
    return pieces[at];
  };
  return pieces.map((piece, at) => {
    if (isWord(piece)) return piece;
    const [before, after] = [wordBeside(at, -1), wordBeside(at, 1)];
    const goesOn = before?.link === after?.link;
    return { ...piece, ...Object.fromEntries(MARKS.map((mark) => [mark, goesOn && before?.[mark] && after?.[mark]])) };
  });
}

/** Markdown that reads as the same content, with literal text escaped. */
export function toMarkdown(blocks: readonly Block[]): string {
  const bodies = withLettersWritten(resolveMarkup(blocks)).flatMap((block): BlockBody[] =>
    block.kind === 'table' ? flatTable(block.rows) : [block],
  );
  return markdownOfTree(toTree(bodies.map((body) => mapRuns(body, withMarksOffSpaces))), { handlers: HANDLERS });
}
