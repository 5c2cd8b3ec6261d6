import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo, useWorkflow } from '../state/workflow-store';
import { IconButton } from '../ui/Button';

const labelled = (verb: string, step?: string): string => (step ? `${verb}: ${step}` : verb);

export function UndoButtons(): ReactNode {
  const last = useWorkflow((state) => state.past.at(-1)?.label);
  const next = useWorkflow((state) => state.future.at(-1)?.label);
  return (
    <>
      <IconButton icon={Undo2} label={labelled('Undo', last)} isDisabled={!last} onPress={undo} />
      <IconButton icon={Redo2} label={labelled('Redo', next)} isDisabled={!next} onPress={redo} />
    </>
  );
}
