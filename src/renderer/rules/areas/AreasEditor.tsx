import { SquareDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { isAreaHidden } from '../../../shared/edits/areas';
import { moveBefore } from '../../../shared/edits/lists';
import { chooseDrawnArea, deleteArea } from '../../source/document/area-actions';
import { edit, useOpenWorkflow } from '../../state/workflow-store';
import { Badge, Swatch } from '../../ui/Badge';
import { EmptyState } from '../../ui/EmptyState';
import { MasterDetail } from '../../ui/MasterDetail';
import { SortableList } from '../../ui/SortableList';
import { TreeLabel } from '../../ui/Tree';
import { useRulesView } from '../rules-store';
import { AreaForm } from './AreaForm';

function move(from: number, before: number): void {
  edit('Reorder areas', ({ areaTemplate }) => moveBefore(areaTemplate?.areas ?? [], from, before));
  useRulesView.setState({ drawnIndex: from < before ? before - 1 : before });
}

export function AreasEditor(): ReactNode {
  const workflow = useOpenWorkflow();
  const areas = workflow.areaTemplate?.areas ?? [];
  const index = Math.min(useRulesView((state) => state.drawnIndex) ?? 0, areas.length - 1);
  const area = areas[index];
  if (!area) {
    return (
      <EmptyState icon={SquareDashed} title="No areas are drawn">
        So the whole document is read. Draw an area to read only part of a page, or to give that part rules of its own.
      </EmptyState>
    );
  }
  const rows = areas.map(({ name, color, page }) => ({
    label: name,
    content: (
      <>
        <Swatch color={color} />
        <TreeLabel>{name}</TreeLabel>
        <Badge>{isAreaHidden(workflow, name) ? 'Excluded' : `Page ${page}`}</Badge>
      </>
    ),
  }));
  return (
    <MasterDetail
      list={
        <SortableList
          label="Drawn areas"
          rows={rows}
          chosen={index}
          onChoose={(at) => chooseDrawnArea(at, 'rules')}
          onMove={move}
          onDelete={deleteArea}
        />
      }
    >
      <AreaForm key={`${index} of ${areas.length}`} index={index} area={area} />
    </MasterDetail>
  );
}
