import { FileDown, FileWarning, LockKeyhole } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { call } from '../api/studio';
import { CommandButton } from '../shell/CommandButton';
import { evaluateAgain, useEvaluation } from '../state/evaluation-store';
import { showFailure } from '../state/notice-store';
import { unlock } from '../state/passwords';
import { useSamples } from '../state/sample-store';
import { Button } from '../ui/Button';
import { EmptyState, Loading } from '../ui/EmptyState';
import { TextInput } from '../ui/inputs';
import styles from './document/DocumentPane.module.css';

function PasswordForm({ sourceId }: { sourceId: string }): ReactNode {
  const [password, setPassword] = useState('');
  return (
    <form className={styles.password} action={() => unlock(sourceId, password).then(evaluateAgain, showFailure)}>
      <TextInput
        label="Password"
        placeholder="Password"
        type="password"
        data-live={undefined}
        autoFocus
        required
        value={password}
        onChange={setPassword}
      />
      <Button type="submit" variant="primary">
        Open
      </Button>
    </form>
  );
}

/** What stands in for a document's results: there is no document, it is being read, or it cannot be. */
export function NeedsDocument(): ReactNode {
  const sample = useSamples((state) => state.current);
  const { failure, subjectId, isPending } = useEvaluation();
  if (failure && sample && /^password-/.test(failure.code)) {
    return (
      <EmptyState
        icon={LockKeyhole}
        title={`${sample.name} needs a password`}
        action={<PasswordForm sourceId={sample.id} />}
      >
        {failure.code === 'password-wrong'
          ? 'That password is wrong. Try again.'
          : 'It is used until the studio closes, and never stored.'}
      </EmptyState>
    );
  }
  if (failure && !isPending) {
    const actions = (
      <>
        <Button onPress={evaluateAgain}>Read again</Button>
        <CommandButton id="source.choose" />
      </>
    );
    return (
      <EmptyState
        icon={FileWarning}
        tone="error"
        title={failure.code === 'cancelled' ? 'Reading was cancelled' : 'This document cannot be read'}
        action={actions}
      >
        {failure.message}
      </EmptyState>
    );
  }
  if (subjectId || sample) {
    const cancel = sample && (() => void call('authoring.cancel', { name: sample.name }).catch(showFailure));
    return <Loading label={`Reading ${sample?.name ?? 'the stored elements'}`} onCancel={cancel ?? undefined} />;
  }
  const actions = (
    <>
      <CommandButton id="sample.add" primary />
      <CommandButton id="sample.addUrl" />
    </>
  );
  return (
    <EmptyState icon={FileDown} title="This workflow has no samples" action={actions}>
      A sample is a typical document to build the workflow on. It is kept in the workflow’s folder.
    </EmptyState>
  );
}
