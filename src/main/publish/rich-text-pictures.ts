import type { Element, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import type { Picture } from '../../shared/content';
import { PICTURE_SCHEME } from '../../shared/page-preview';
import { printedWidthOf } from '../extract/pdf/pictures/picture-ref';

/** Points each picture at its media item. Without one, a linked picture keeps its link and an embedded one goes. */
export function withLibraryPictures(
  markup: string,
  pictures: Picture[],
  mediaIdOf: (ref: string) => string | undefined,
): string {
  if (pictures.length === 0 && !markup.includes(`src="${PICTURE_SCHEME}`)) return markup;

  function isKept(node: Element): boolean {
    if (node.tagName !== 'img') return prune(node);
    const src = String(node.properties.src);
    const picture = pictures.find(({ ref, url }) => src === PICTURE_SCHEME + ref || src === url);
    const id = picture && mediaIdOf(picture.ref);
    // Umbraco fills in `src` from the id, wherever the file is moved.
    if (id)
      node.properties = {
        src: '',
        alt: node.properties.alt ?? '',
        dataUdi: `umb://media/${id.replaceAll('-', '')}`,
        width: printedWidthOf(picture.ref),
      };
    return Boolean(id) || !src.startsWith(PICTURE_SCHEME);
  }

  /** False for a paragraph that held nothing but a picture that has gone. */
  function prune(parent: Root | Element): boolean {
    const before = parent.children.length;
    parent.children = parent.children.filter((child) => child.type !== 'element' || isKept(child));
    return parent.type !== 'element' || parent.tagName !== 'p' || before === 0 || parent.children.length > 0;
  }

  const tree = fromHtml(markup, { fragment: true });
  prune(tree);
  return toHtml(tree);
}
