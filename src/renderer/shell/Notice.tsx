import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice, useNotice } from '../state/notice-store';
import { IconButton } from '../ui/Button';
import { ProblemNotes } from '../ui/ProblemNote';
import styles from './App.module.css';

export function Notice(): ReactNode {
  const problem = useNotice((state) => state.problem);
  if (!problem) return null;
  return (
    <div className={styles.notice}>
      <ProblemNotes problems={[problem]} />
      <IconButton icon={X} label="Dismiss" onPress={dismissNotice} />
    </div>
  );
}
