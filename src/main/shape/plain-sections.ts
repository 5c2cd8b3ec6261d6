import type { Block } from '../../shared/content';
import type { SourceElement } from '../../shared/element';
import type { Section } from '../../shared/section';
import { bodySizeOf, startsWithBullet } from '../../shared/typography';
import { textOfBlock } from '../content/to-text';
import { Formatter, joinedBy, lineOf } from './lines';
import { makeSection, type AreaScope } from './section-maker';

export interface Child {
  element: SourceElement;
  line: Block;
}

type Assembled = Pick<Section, 'content' | 'pattern' | 'childCount'>;

function updocContent(children: Child[]): Omit<Assembled, 'childCount'> {
  const lines = children.map(({ line }) => line);
  const formatter = new Formatter('updoc');
  if (lines.filter((line) => startsWithBullet(textOfBlock(line))).length > lines.length / 2) {
    return {
      pattern: 'bulletList',
      content: joinedBy(
        '\n',
        lines.map((line) => formatter.format(line, 'bulletListItem')),
      ),
    };
  }

  const body = bodySizeOf(children.map(({ element }) => element));
  const subheadings = children.filter(({ element }) => element.fontSize > body);
  if (subheadings.length < 2) return { pattern: 'paragraph', content: lines };
  const content = children.map((child, at): Block => {
    const line = subheadings.includes(child) ? formatter.format(child.line, 'heading2') : child.line;
    return at === 0 || subheadings.indexOf(child) > 0 ? line : { ...line, joinedBy: '\n' };
  });
  return { pattern: 'subHeaded', content };
}

/** The content of a section whose lines no rule has formatted. */
export function assemble({ mode }: AreaScope, children: Child[]): Assembled {
  const childCount = children.length;
  if (childCount === 0) return { pattern: 'preamble', content: [], childCount };
  if (mode === 'updoc') return { ...updocContent(children), childCount };
  const content = children.map(({ line }) => line);
  return {
    pattern: content.every(({ kind }) => kind === 'listItem') ? 'bulletList' : 'paragraph',
    content,
    childCount,
  };
}

/** An area without rules gives one section for each that was detected. */
export function plainSections(scope: AreaScope): Section[] {
  const childOf = (element: SourceElement): Child => ({ element, line: lineOf(element, scope.sourceType) });
  return scope.area.sections.map(({ heading, children }) =>
    makeSection(scope, heading ? [childOf(heading).line] : [], assemble(scope, children.map(childOf))),
  );
}
