import { createElement, useMemo, type ReactNode } from 'react';
import { PICTURE_SCHEME, type FilledField } from '../../../shared/page-preview';
import { PictureView } from '../../ui/PictureView';
import styles from './Preview.module.css';

const KEPT_TAGS = new Set(
  'p ul ol li strong b em i s del sup sub code pre blockquote table thead tbody tr td th br'.split(' '),
);
const LONGEST_SHOWN = 40_000;

/** Rebuilt from a few tags and no addresses, so that nothing in a document can act in the window. */
function toReact(node: Node, key: number, pictures: FilledField['pictures']): ReactNode {
  if (!(node instanceof Element)) {
    const isBetweenRows = node.parentElement?.matches('table, thead, tbody, tr');
    return node.nodeType === Node.TEXT_NODE && !isBetweenRows ? node.textContent : null;
  }
  const tag = node.localName;
  if (tag === 'img') {
    const address = node.getAttribute('src') ?? '';
    const known = pictures?.find(({ ref }) => PICTURE_SCHEME + ref === address);
    return (
      <PictureView
        key={key}
        picture={known ?? { ref: '', url: address || '-', alt: node.getAttribute('alt') ?? '', width: 0, height: 0 }}
      />
    );
  }
  const children = [...node.childNodes].map((child, at) => toReact(child, at, pictures));
  if (tag === 'a') return createElement('u', { key, title: node.getAttribute('href') }, ...children);
  if (/^h[1-6]$/.test(tag))
    return createElement('p', { key, className: styles.heading, 'data-level': tag }, ...children);
  const number = (name: string): number | undefined => Number(node.getAttribute(name)) || undefined;
  const props = { key, colSpan: number('colspan'), rowSpan: number('rowspan'), start: number('start') };
  return createElement(KEPT_TAGS.has(tag) ? tag : 'span', props, ...children);
}

export function RichText({ markup, pictures }: { markup: string; pictures: FilledField['pictures'] }): ReactNode {
  const nodes = useMemo(
    () => [...new DOMParser().parseFromString(markup.slice(0, LONGEST_SHOWN), 'text/html').body.childNodes],
    [markup],
  );
  return (
    <div className={styles.richText} dir="auto">
      {nodes.map((node, at) => toReact(node, at, pictures))}
      {markup.length > LONGEST_SHOWN && (
        <p className={styles.muted}>The rest is not shown here. Copy gives all of it.</p>
      )}
    </div>
  );
}
