import type { Emphasis, Nodes, Strong, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, toMarkdown as serialise, type Handle } from 'mdast-util-to-markdown';
import type { Block, BlockBody, Run } from '../../shared/content';
import { flatTable } from './flat-table';
import { withLettersWritten } from './list-marks';
import { resolveMarkup } from './render';
import { mapRuns } from './runs';
import { toTree } from './to-html';
import { mdastOf } from './to-mdast';

/** What means something anywhere in a line, or after what may be its start. Most text has none of it. */
const MAY_NEED_ESCAPING = /[\\`*_~<>[\]|&@#\r\n\t]|w\.|:\/|[:!]$|^ *[-+=:.()\d]/i;

const text: Handle = ({ value }: Text, _, state, info) => {
  const isAtEdge =
    (value.startsWith(' ') && /[\r\n]/.test(info.before)) || (value.endsWith(' ') && /[\r\n]/.test(info.after));
  return isAtEdge || MAY_NEED_ESCAPING.test(value) ? state.safe(value, info) : value;
};

const isLetter = (character = ''): boolean => /[^\s\p{P}\p{S}]/u.test(character);

/** A mark cannot stand between a letter and punctuation. The library would spell the letter as a number. */
function markOrTag(name: 'strong' | 'emphasis', tag: string): Handle {
  const asMark: Handle = defaultHandlers[name];
  const handle: Handle = (node: Strong | Emphasis, parent, state, info) => {
    const [followsLetter, precedesLetter] = [isLetter(info.before.at(-1)), isLetter(info.after[0])];
    const inner =
      (followsLetter || precedesLetter) && state.containerPhrasing(node, { ...info, before: '>', after: '<' });
    const isStuck = inner && ((followsLetter && !isLetter(inner[0])) || (precedesLetter && !isLetter(inner.at(-1))));
    return isStuck ? `<${tag}>${inner}</${tag}>` : asMark(node, parent, state, info);
  };
  return Object.assign(handle, { peek: () => '*' });
}

const handlers = { text, strong: markOrTag('strong', 'strong'), emphasis: markOrTag('emphasis', 'em') };

export const markdownOf = (tree: Nodes): string =>
  serialise(tree, {
    bullet: '-',
    extensions: [gfmToMarkdown({ tablePipeAlign: false })],
    handlers,
  }).trimEnd();

const MARKS = ['bold', 'italic', 'strike'] as const;

/** A mark cannot open or close at a space, so the space keeps only the marks that go on past it. */
function withMarksOffSpaces(runs: Run[]): Run[] {
  if (!runs.some((run) => MARKS.some((mark) => run[mark]))) return runs;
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
  const tree = toTree(bodies.map((body) => (body.kind === 'code' ? body : mapRuns(body, withMarksOffSpaces))));
  return markdownOf({ type: 'root', children: mdastOf(tree) });
}
