import type { SourceElement } from '../../../shared/element';
import { flowElement, headingFont } from '../flow-element';

/** Line by line and without a parser: any line that starts with a hash is a heading, even in a code fence. */
export function elementsOfMarkdown(markdown: string): SourceElement[] {
  const elements: SourceElement[] = [];
  let paragraph: string[] = [];

  function add(text: string, font?: Partial<SourceElement>): void {
    if (text.trim()) elements.push(flowElement(`md-${elements.length}`, text.trim(), font));
  }

  for (const line of [...markdown.split('\n'), '']) {
    const level = /^#*/.exec(line)?.[0].length ?? 0;
    if (level === 0 && line.trim()) {
      paragraph.push(line);
      continue;
    }
    add(paragraph.join('\n'));
    paragraph = [];
    if (level > 0) add(line.slice(level), headingFont(level));
  }
  return elements;
}
