import { Fragment, type ReactNode } from 'react';
import type { PagePreview } from '../../../shared/page-preview';
import { targetId } from '../../../shared/targets';
import { useOpenWorkflow } from '../../state/workflow-store';
import { destinationNodes, type DestinationNode } from '../destination-tree/destination-nodes';
import type { Offers } from '../use-offers';
import styles from './Preview.module.css';
import { PreviewValue } from './PreviewValue';

/** The page by tab and block. What no mapping fills shows the blueprint's own text, greyed. */
export function PageContent({ preview, bySource }: { preview: PagePreview } & Pick<Offers, 'bySource'>): ReactNode {
  const { destination } = useOpenWorkflow();

  function render(node: DestinationNode, copy = 0): ReactNode {
    const children = (index: number): ReactNode =>
      node.children.map((child) => <Fragment key={child.id}>{render(child, index)}</Fragment>);
    if (node.kind === 'field') {
      const field = preview.fields.find(
        (one) => targetId(one.target, one.blockKey) === node.id && (one.index ?? copy) === copy,
      );
      if (field) return <PreviewValue field={field} bySource={bySource} />;
      const { type, blueprintText } = node.target.property;
      return (
        <div className={styles.field} data-type={type}>
          <div className={styles.label}>{node.label}</div>
          <span className={styles.muted}>{blueprintText || 'As in the blueprint'}</span>
        </div>
      );
    }
    if (node.kind === 'block') {
      const copies = preview.repeats?.find(({ blockKey }) => blockKey === node.block.key)?.count;
      return Array.from({ length: copies ?? 1 }, (_, index) => (
        <div key={index} className={styles.block} role="group" aria-label={`${node.label} block`}>
          <h4>
            {node.label} block{copies !== undefined && ` ${index + 1} of ${copies}`}
          </h4>
          {children(index)}
        </div>
      ));
    }
    return (
      <>
        {node.kind === 'tab' && <h3 className={styles.tab}>{node.label}</h3>}
        {children(0)}
      </>
    );
  }

  return (
    <div className={styles.page}>
      <p className={styles.name} dir="auto">
        {preview.name || 'Untitled page'}
      </p>
      {destinationNodes(destination).map((node) => (
        <Fragment key={node.id}>{render(node)}</Fragment>
      ))}
    </div>
  );
}
