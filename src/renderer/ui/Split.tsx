import { Fragment, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import styles from './Split.module.css';

interface Props {
  /** The sizes that the user chooses are remembered under this name. */
  id: string;
  orientation?: 'horizontal' | 'vertical';
  panes: { id: string; percent: number; content: ReactNode }[];
}

const SMALLEST_PANE = { horizontal: 260, vertical: 38 };

export function Split({ id, orientation = 'horizontal', panes }: Props): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id, onlySaveAfterUserInteractions: true });
  return (
    <Group id={id} orientation={orientation} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      {panes.map((pane, at) => (
        <Fragment key={pane.id}>
          {at > 0 && <Separator className={styles.separator} aria-label="Resize panes" />}
          <Panel id={pane.id} defaultSize={`${pane.percent}%`} minSize={SMALLEST_PANE[orientation]}>
            {pane.content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
