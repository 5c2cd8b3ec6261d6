import type { Block, BlockBody, Run } from '../../shared/content';
import type { SourceElement } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import { headingThreshold, LEADING_BULLET } from '../../shared/typography';
import { headingLevelOf } from './flow-element';

const LIST_MARK = /^(?:-|(\d+)\.) /;

function listItemOf({ text }: SourceElement, type: SourceType): BlockBody | undefined {
  const mark = LEADING_BULLET.exec(text) ?? (type === 'pdf' ? null : LIST_MARK.exec(text));
  if (!mark) return undefined;
  const runs = [{ text: text.slice(mark[0].length) }];
  return { kind: 'listItem', depth: 0, runs, ...(mark[1] && { number: Number(mark[1]) }) };
}

/** Elements as content to read. Those without a structure of their own get one from their tag, font or bullet. */
export function blocksOfElements(elements: SourceElement[], type: SourceType): Block[] {
  const threshold = type === 'pdf' ? headingThreshold(elements) : Infinity;

  function bodyOf(element: SourceElement): BlockBody {
    const runs: Run[] = [{ text: element.text, ...(type === 'markdown' && { markup: true }) }];
    const level = headingLevelOf(element) ?? (element.fontSize > threshold ? 2 : undefined);
    if (level) return { kind: 'heading', level: Math.min(level, 6), runs };
    return (type !== 'markdown' && listItemOf(element, type)) || { kind: 'paragraph', runs };
  }

  return elements.map((element) => ({ ...(element.body ?? bodyOf(element)), elementIds: [element.id] }));
}
