import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { dismissNotice, useNotice } from '../state/notice-store';
import { Button, IconButton } from '../ui/Button';
import { ProblemNotes } from '../ui/ProblemNote';
import styles from './App.module.css';

const SHOWN_MS = { plain: 4000, withAction: 10_000 };

export function Notice(): ReactNode {
  const { problem, action } = useNotice();
  useEffect(() => {
    if (problem?.severity !== 'info') return undefined;
    const timer = setTimeout(dismissNotice, action ? SHOWN_MS.withAction : SHOWN_MS.plain);
    return () => clearTimeout(timer);
  }, [problem, action]);

  function act(): void {
    dismissNotice();
    action?.run();
  }
  // The attribute keeps it within reach while a dialog is open.
  return (
    <div aria-live="polite" data-react-aria-top-layer>
      {problem && (
        <div className={styles.notice}>
          <ProblemNotes problems={[problem]} />
          {action && <Button onPress={act}>{action.label}</Button>}
          <IconButton icon={X} label="Dismiss" onPress={dismissNotice} />
        </div>
      )}
    </div>
  );
}
