import type { ReactNode } from 'react';
import { labelOfTarget, type Target } from '../../shared/targets';
import { closeDialog, showDialog } from '../state/dialog-store';
import { toast } from '../state/notice-store';
import { useWorkflow } from '../state/workflow-store';
import { Button } from '../ui/Button';
import { Dialog, DialogForm } from '../ui/Dialog';
import { pointedValue } from './pointed';
import { teachLessons } from './teach-actions';

function RepeatDialog({ name, onChoose }: { name: string; onChoose(repeat: boolean): void }): ReactNode {
  function choose(repeat: boolean): void {
    closeDialog();
    onChoose(repeat);
  }
  const actions = (
    <>
      <Button onPress={() => choose(false)}>Just this one</Button>
      <Button type="submit" variant="primary" autoFocus>
        One block for each
      </Button>
    </>
  );
  return (
    <Dialog title={`Repeat the ${name} block?`} onClose={closeDialog}>
      <DialogForm actions={actions} onSubmit={() => choose(true)}>
        <p>If the document has several items like this one, each can become a block of its own.</p>
      </DialogForm>
    </Dialog>
  );
}

/** Teaches a field the text or picture that is selected. The first lesson for a block asks whether it repeats. */
export function assignTo(target: Target): void {
  const value = pointedValue();
  if (!value) return toast('Select text or a picture on the page first.');
  const { property, block } = target;
  const teach = (repeat: boolean): void =>
    teachLessons(labelOfTarget(target), [
      { target: property.alias, ...(block && { blockKey: block.key }), ...value, ...(repeat && { repeat }) },
    ]);
  if (!block) return teach(false);

  const { studio, map } = useWorkflow.getState().workflow ?? {};
  const earlier = [
    ...(studio?.lessons ?? []),
    ...(map?.mappings ?? []).flatMap(({ destinations }) => destinations),
  ].find(({ blockKey }) => blockKey === block.key);
  if (earlier) teach(Boolean(earlier.repeat));
  else showDialog(<RepeatDialog name={block.label || block.contentTypeAlias} onChoose={teach} />);
}
