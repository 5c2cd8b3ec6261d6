import { ChevronRight } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import * as Aria from 'react-aria-components';
import styles from './Tree.module.css';

export const TREE_ROW_HEIGHT = 30;
const LAYOUT = { rowHeight: TREE_ROW_HEIGHT };

/** Draws only the rows in view. */
export function Tree<T extends object>(props: Aria.TreeProps<T> & { ref?: Ref<HTMLDivElement> }): ReactNode {
  return (
    <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={LAYOUT}>
      <Aria.Tree selectionBehavior="replace" {...props} className={styles.tree} />
    </Aria.Virtualizer>
  );
}

interface RowProps extends Omit<Aria.TreeItemProps, 'children'> {
  content: ReactNode;
  children?: ReactNode;
}

export function TreeRow({ content, children, ...props }: RowProps): ReactNode {
  return (
    <Aria.TreeItem {...props} className={styles.row}>
      <Aria.TreeItemContent>
        {({ hasChildItems }) => (
          <>
            {hasChildItems ? (
              <Aria.Button slot="chevron" className={styles.chevron}>
                <ChevronRight size={14} />
              </Aria.Button>
            ) : (
              <span className={styles.leaf} />
            )}
            {content}
          </>
        )}
      </Aria.TreeItemContent>
      {children}
    </Aria.TreeItem>
  );
}

/** Takes the row's spare width. */
export function TreeLabel({ strong, children }: { strong?: boolean; children: string }): ReactNode {
  return (
    <span className={styles.label} data-strong={strong || undefined} title={children}>
      {children}
    </span>
  );
}
