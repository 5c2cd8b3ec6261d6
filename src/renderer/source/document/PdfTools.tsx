import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { showFailure } from '../../state/notice-store';
import { edit, useFromWorkflow } from '../../state/workflow-store';
import { Button } from '../../ui/Button';
import { Gap, Hint } from '../../ui/Form';
import { Strip } from '../../ui/MasterDetail';
import { Segments } from '../../ui/Segments';
import { addSuggestedAreas } from './area-actions';
import { useDocumentView } from './document-store';
import { PagesInput } from './PagesInput';

export const setPages = (pages: 'all' | number[]): void => edit('Choose pages', ({ source }) => (source.pages = pages));

export function PdfTools(): ReactNode {
  const tool = useDocumentView((state) => state.tool);
  const pages = useFromWorkflow(({ source }) => source.pages);
  return (
    <Strip>
      <Segments
        label="Tool"
        value={tool}
        segments={{ select: 'Select', draw: 'Draw area' }}
        onChange={(chosen) => useDocumentView.setState({ tool: chosen })}
      />
      <Button small onPress={() => void addSuggestedAreas().catch(showFailure)}>
        <WandSparkles size={13} /> Suggest areas
      </Button>
      <Gap />
      <Hint>Pages</Hint>
      <PagesInput label="Pages to read" value={pages} onChange={setPages} />
    </Strip>
  );
}
