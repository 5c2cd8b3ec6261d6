import type { Element } from '@xmldom/xmldom';
import type { Picture } from '../../../shared/content';
import { httpUrl } from '../http-url';
import type { TargetOf } from './links';
import { ancestorsOf, attributeOf, childAt } from './xml';

const EMUS_PER_PIXEL = 9525;
/** What Word adds to a description that it wrote itself. */
const DISCLAIMER =
  /\s*(?:Description automatically generated(?: with \w+ confidence)?|AI-generated content may be incorrect\.)\s*$/;

export function pictureOf(drawing: Element, targetOf: TargetOf): Picture[] {
  const ref = targetOf(
    drawing,
    attributeOf(drawing, 'embed') ?? attributeOf(drawing, 'link') ?? attributeOf(drawing, 'id') ?? '',
  );
  const frame = ancestorsOf(drawing).find(({ localName }) => localName === 'inline' || localName === 'anchor');
  const pixels = (side: string): number =>
    Math.round(Number(attributeOf(childAt(frame, 'extent'), side) ?? 0) / EMUS_PER_PIXEL) || 0;
  const alt = attributeOf(childAt(frame, 'docPr'), 'descr') ?? attributeOf(drawing, 'title') ?? '';
  const url = httpUrl(ref ?? '');
  return ref
    ? [
        {
          ref,
          ...(url && { url }),
          alt: alt.replace(DISCLAIMER, '').replace(/\s+/g, ' ').trim(),
          width: pixels('cx'),
          height: pixels('cy'),
        },
      ]
    : [];
}
