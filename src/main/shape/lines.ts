import { splitConditions } from '../../shared/area-rules';
import { textOfRuns, type Block, type Run } from '../../shared/content';
import type { SourceElement } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import type { Rule } from '../../shared/files/rule';
import type { Mode } from '../../shared/files/studio-file';
import { counted } from '../../shared/numerals';
import { LEADING_BULLET, startsWithBullet } from '../../shared/typography';
import { mapRuns, withoutPrefix } from '../content/runs';
import { textOfBlock } from '../content/to-text';
import { cutRuns } from './cut';
import { valueWithin } from './labels';
import { applyReplacements } from './replace';
import { splitLine } from './split';

const NUMBERING = /^\s*(\d+)[.)]\s/;

/** UpDoc holds a Markdown source's text as Markdown, and marks a web page's list items with "- ". */
function updocRuns({ text, htmlTag }: SourceElement, sourceType: SourceType): Run[] {
  if (sourceType === 'markdown') return [{ text, markup: true }];
  const isListItem = htmlTag === 'li' && text.startsWith('- ');
  return isListItem ? [{ text: '- ', markup: true }, { text: text.slice(2) }] : [{ text }];
}

/** An element as content, untouched by any rule. */
export function lineOf(element: SourceElement, sourceType: SourceType): Block {
  return { ...(element.body ?? { kind: 'paragraph', runs: updocRuns(element, sourceType) }), elementIds: [element.id] };
}

function cutLine(line: Block, rule: Rule, mode: Mode): Block {
  if (line.kind === 'image' || !(splitConditions(rule).cuts ?? rule.segment)) return line;
  const runs = line.kind === 'table' ? [{ text: textOfBlock(line) }] : line.runs;
  return { kind: 'paragraph', runs: cutRuns(runs, rule, mode), elementIds: line.elementIds };
}

const withReplacements = (line: Block, { textReplacements }: Rule, mode: Mode): Block =>
  textReplacements?.length ? mapRuns(line, (runs) => applyReplacements(runs, textReplacements, mode)) : line;

/** A rule's own copy of an element: split, cut, then replacements. */
export function editedLines(element: SourceElement, rule: Rule, mode: Mode, sourceType: SourceType): Block[] {
  const label = splitConditions(rule).tests.find(({ type }) => type === 'besideLabel' || type === 'underLabel');
  const runs = label && valueWithin(label, element);
  const whole: Block = runs ? { kind: 'paragraph', runs, elementIds: [element.id] } : lineOf(element, sourceType);
  const lines = mode === 'studio' ? splitLine(whole, rule.split) : [whole];
  return lines.map((line) => withReplacements(cutLine(line, rule, mode), rule, mode));
}

/** Gives lines their format. An area has one formatter, since its numbered lines share one counter. */
export class Formatter {
  private count = 0;

  constructor(private readonly mode: Mode) {}

  reset(): void {
    this.count = 0;
  }

  format(line: Block, format: string): Block {
    const formatted = 'runs' in line ? this.formatText(line, format) : line;
    if (formatted.kind !== 'listItem' || formatted.number === undefined) this.reset();
    else this.count = formatted.number;
    return formatted;
  }

  private formatText(line: Extract<Block, { runs: Run[] }>, format: string): Block {
    const isStudio = this.mode === 'studio';
    // Studio mode's readers have already told lists from text such as "12. Mai".
    if (isStudio && format === 'auto') return line;
    const { runs, elementIds } = line;
    const text = textOfRuns(runs);
    const depth = line.kind === 'listItem' ? line.depth : 0;
    const bullet = (): Block => ({ kind: 'listItem', depth, runs: withoutPrefix(runs, LEADING_BULLET), elementIds });
    const numbered = (rest: Run[]): Block => {
      const own = line.kind === 'listItem' ? line.number : Number(NUMBERING.exec(text)?.[1]);
      const count = counted((isStudio && own) || this.count + 1, line.kind === 'listItem' ? line.numbering : undefined);
      return { kind: 'listItem', depth, ...count, runs: rest, elementIds };
    };

    const level = /^heading([1-6])$/.exec(format)?.[1];
    if (level) return { kind: 'heading', level: Number(level), runs, elementIds };
    if (format === 'quote') return { kind: 'quote', runs, elementIds };
    if (format === 'bulletListItem') return bullet();
    if (format === 'numberedListItem') return numbered(isStudio ? withoutPrefix(runs, NUMBERING) : runs);
    if (format !== 'auto') return { kind: 'paragraph', runs, elementIds };

    if (startsWithBullet(text)) return bullet();
    const [writtenNumber] = NUMBERING.exec(text) ?? [];
    if (!writtenNumber) return line;
    return { ...numbered(withoutPrefix(runs, NUMBERING)), ...(!runs[0]?.markup && { writtenNumber }) };
  }
}

export const joinedBy = (separator: Block['joinedBy'], lines: Block[]): Block[] =>
  lines.map((line, at) => (at === 0 ? line : { ...line, joinedBy: separator }));
