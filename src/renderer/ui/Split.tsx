import { Fragment, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import styles from './Split.module.css';

interface Props {
  /** The sizes that the user chooses are remembered under this name. */
  id: string;
  panes: { id: string; percent: number; content: ReactNode }[];
}

const NARROWEST_PANE = 260;

export function Split({ id, panes }: Props): ReactNode {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id, onlySaveAfterUserInteractions: true });
  return (
    <Group id={id} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      {panes.map((pane, at) => (
        <Fragment key={pane.id}>
          {at > 0 && <Separator className={styles.separator} aria-label="Resize panes" />}
          <Panel id={pane.id} defaultSize={`${pane.percent}%`} minSize={NARROWEST_PANE}>
            {pane.content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
