import { useState, type ReactNode } from 'react';
import { problemOf, type Problem } from '../../shared/problem';
import { Button } from './Button';
import { Dialog, DialogForm } from './Dialog';
import { TextField } from './Field';
import { ProblemNotes } from './ProblemNote';

interface Props {
  title: string;
  label: string;
  hint?: string;
  initial?: string;
  action: string;
  /** The dialog stays, with the cause, if this fails. */
  onAnswer(text: string): unknown;
  /** Stops the work, when the dialog is closed during it. */
  onCancel?(text: string): unknown;
  onClose(): void;
}

/** Asks for one line of text. */
export function AskDialog({ title, label, hint, initial = '', action, onAnswer, onCancel, onClose }: Props): ReactNode {
  const [text, setText] = useState(initial);
  const [state, setState] = useState<{ isBusy?: boolean; problem?: Problem }>({});
  async function submit(): Promise<void> {
    setState({ isBusy: true });
    try {
      await onAnswer(text.trim());
      onClose();
    } catch (thrown) {
      setState({ problem: problemOf(thrown) });
    }
  }
  function close(): void {
    if (state.isBusy) onCancel?.(text.trim());
    onClose();
  }
  const actions = (
    <>
      <Button onPress={close}>Cancel</Button>
      <Button type="submit" variant="primary" isPending={state.isBusy}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={close}>
      <DialogForm actions={actions} onSubmit={() => void submit()}>
        <TextField label={label} hint={hint} value={text} onChange={setText} isRequired autoFocus />
        <ProblemNotes problems={state.problem ? [state.problem] : []} />
      </DialogForm>
    </Dialog>
  );
}
