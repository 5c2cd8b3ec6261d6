import type { SourceElement } from '../../../shared/element';
import { bodySizeOf } from '../../../shared/typography';
import { structuredElement } from '../styled-runs';

const LONGEST_HEADING = 90;

/** Many authors make a heading by hand, with a larger size and no style. */
export function withHandMadeHeadings(elements: SourceElement[]): SourceElement[] {
  if (elements.some(({ body, styleName }) => body?.kind === 'heading' && !/^title$/i.test(styleName ?? '')))
    return elements;
  const bodySize = bodySizeOf(
    elements.flatMap((element) => Array<SourceElement>(Math.ceil(element.text.length / 40)).fill(element)),
  );
  const standsOut = ({ body, text, fontSize, isBold, styleName }: SourceElement): boolean =>
    body?.kind === 'paragraph' &&
    !/^subtitle$/i.test(styleName ?? '') &&
    text.length <= LONGEST_HEADING &&
    !/[.,;]$/.test(text) &&
    fontSize > bodySize * (isBold ? 1.05 : 1.25);
  const sizes = [
    ...new Set(
      elements.filter((one) => standsOut(one) || one.body?.kind === 'heading').map(({ fontSize }) => fontSize),
    ),
  ].sort((a, b) => b - a);
  return elements.map((element) => {
    const { id, body, ...details } = element;
    if (!standsOut(element) || !body || !('runs' in body)) return element;
    return structuredElement(
      id,
      { kind: 'heading', level: Math.min(6, sizes.indexOf(element.fontSize) + 1), runs: body.runs },
      details,
    );
  });
}
