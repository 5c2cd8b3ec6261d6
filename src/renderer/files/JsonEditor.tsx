import { lazy, Suspense, type ReactNode } from 'react';
import { Loading } from '../ui/EmptyState';
import type { JsonEditorProps } from './MonacoJson';

const MonacoJson = lazy(async () => ({ default: (await import('./MonacoJson')).MonacoJson }));

export function JsonEditor(props: JsonEditorProps): ReactNode {
  return (
    <Suspense fallback={<Loading label="Opening the editor" />}>
      <MonacoJson key={props.id} {...props} />
    </Suspense>
  );
}
