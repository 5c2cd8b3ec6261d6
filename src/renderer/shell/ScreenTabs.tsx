import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { showScreen, useScreen } from '../state/screen-store';
import { SCREENS } from './screens';
import styles from './TopBar.module.css';

export function ScreenTabs(): ReactNode {
  const shown = useScreen((state) => state.screen);
  return (
    <nav aria-label="Screens" className={styles.tabs}>
      {SCREENS.map(({ id, label }) => (
        <Button key={id} className={styles.tab} aria-current={id === shown && 'page'} onPress={() => showScreen(id)}>
          {label}
        </Button>
      ))}
    </nav>
  );
}
