import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, DialogTrigger } from 'react-aria-components';
import type { Place, Problem, Severity } from '../../shared/problem';
import { count } from '../../shared/wording';
import { useEvaluation } from '../state/evaluation-store';
import { useProblems } from '../state/use-problems';
import { Button } from '../ui/Button';
import { Popover } from '../ui/Menu';
import { SeverityIcon } from '../ui/ProblemNote';
import { goTo } from './go-to';
import styles from './StatusBar.module.css';

const NOUNS: [Severity, string][] = [
  ['error', 'error'],
  ['warning', 'warning'],
  ['info', 'note'],
];

const describePlace = ({ file, line, path, page, area }: Place = {}): string =>
  [file, line && `line ${line}`, path, page && `page ${page}`, area].filter(Boolean).join(' · ');

function ProblemRow({ problem: { severity, message, place } }: { problem: Problem }): ReactNode {
  return (
    <Button slot="close" variant="quiet" className={styles.problem} onPress={() => goTo(place)}>
      <SeverityIcon severity={severity} />
      <span>
        {message}
        <small>{describePlace(place)}</small>
      </span>
    </Button>
  );
}

export function Problems(): ReactNode {
  const all = useProblems();
  const isPending = useEvaluation((state) => state.isPending && !state.evaluation);
  const groups = NOUNS.map(([severity, noun]) => {
    return { severity, noun, problems: all.filter((problem) => problem.severity === severity) };
  }).filter(({ problems }) => problems.length > 0);

  if (all.length === 0) {
    if (isPending) return null;
    return (
      <span className={styles.clear}>
        <Check size={14} /> No problems
      </span>
    );
  }
  return (
    <DialogTrigger>
      <Button variant="quiet" small className={styles.problems}>
        {groups.map(({ severity, noun, problems }) => (
          <span key={severity} className={styles.tally}>
            <SeverityIcon severity={severity} />
            {count(problems.length, noun)}
          </span>
        ))}
      </Button>
      <Popover placement="top start">
        <Dialog aria-label="Problems" className={styles.list}>
          {groups
            .flatMap(({ problems }) => problems)
            .map((problem, at) => (
              <ProblemRow key={at} problem={problem} />
            ))}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
