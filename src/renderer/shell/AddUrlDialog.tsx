import type { ReactNode } from 'react';
import { call } from '../api/studio';
import { closeDialog } from '../state/dialog-store';
import { addSamples } from '../state/try-documents';
import { AskDialog } from '../ui/AskDialog';

export function AddUrlDialog(): ReactNode {
  return (
    <AskDialog
      title="Add a sample from the web"
      label="Address"
      hint="It is fetched once and kept with its stylesheets, so it works offline."
      action="Add sample"
      onAnswer={async (url) => addSamples([await call('authoring.fetch', { url })])}
      onCancel={(name) => call('authoring.cancel', { name })}
      onClose={closeDialog}
    />
  );
}
