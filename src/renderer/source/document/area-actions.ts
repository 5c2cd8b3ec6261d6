import { addArea } from '../../../shared/edits/areas';
import type { DrawnArea } from '../../../shared/files/area-template-file';
import { count } from '../../../shared/wording';
import { call } from '../../api/studio';
import { focusArea, useRulesView } from '../../rules/rules-store';
import { useEvaluation } from '../../state/evaluation-store';
import { toast } from '../../state/notice-store';
import { useSamples } from '../../state/sample-store';
import { clearSelection, selectArea, type Pane } from '../../state/selection-store';
import { edit, useWorkflow } from '../../state/workflow-store';
import { keyedAreas } from '../areas';
import { useDocumentView } from './document-store';
import { sharedFraction, type Bounds } from './geometry';

export function editArea(index: number, label: string, values: Partial<DrawnArea>, gesture?: string): void {
  edit(
    label,
    ({ areaTemplate }) => Object.assign(areaTemplate?.areas[index] ?? {}, values),
    gesture && `area ${index} ${gesture}`,
  );
}

/** Its rules stay, so that an area drawn again under the same name has them back. */
export function deleteArea(index: number): void {
  edit('Delete area', ({ areaTemplate }) => areaTemplate?.areas.splice(index, 1));
  useRulesView.setState({ drawnIndex: null });
  clearSelection();
}

export function chooseDrawnArea(index: number, origin: Pane): void {
  const area = useWorkflow.getState().workflow?.areaTemplate?.areas[index];
  const detection = useEvaluation.getState().evaluation?.detection;
  if (!area) return;
  const found = detection && keyedAreas(detection).find(({ name, page }) => name === area.name && page === area.page);
  if (found) selectArea(origin, found.key);
  else clearSelection();
  focusArea(area.name, index);
}

function addAreas(label: string, areas: Parameters<typeof addArea>[1][]): number {
  const pageSize = useDocumentView.getState().page?.size ?? { width: 0, height: 0 };
  const sample = { sourceFile: useSamples.getState().current?.name ?? '', pageSize };
  let index = 0;
  edit(label, (draft) => areas.forEach((area) => (index = addArea(draft, area, sample))));
  return index;
}

export function drawArea(page: number, bounds: Bounds): void {
  chooseDrawnArea(addAreas('Draw area', [{ page, bounds }]), 'document');
  useDocumentView.setState({ tool: 'select' });
  useRulesView.setState({ tab: 'areas', namesNext: true });
}

/** For the keyboard, which then places it with the arrow keys or by number. */
export function addCentredArea(): void {
  const { page } = useDocumentView.getState();
  if (!page) return;
  const [x, y] = [Math.round(page.size.width / 4), Math.round(page.size.height / 4)];
  drawArea(page.number, { x, y, width: 2 * x, height: 2 * y });
}

const MOST_OVERLAP = 0.3;

export async function addSuggestedAreas(): Promise<void> {
  const { workflow } = useWorkflow.getState();
  const { sourceId } = useEvaluation.getState();
  const page = useDocumentView.getState().page?.number;
  if (!workflow || !sourceId || !page) return;
  const drawn = (workflow.areaTemplate?.areas ?? []).filter((area) => area.page === page);
  const suggested = await call('authoring.suggestAreas', { workflow, sourceId, page });
  const fresh = suggested.filter(({ bounds }) =>
    drawn.every((area) => sharedFraction(bounds, area.bounds) < MOST_OVERLAP),
  );
  if (fresh.length === 0)
    return toast(`Page ${page} has no ${drawn.length > 0 ? 'other ' : ''}panel or column to suggest.`);
  addAreas('Add suggested areas', fresh);
  useRulesView.setState({ tab: 'areas' });
  toast(`Added ${count(fresh.length, 'area')} on page ${page}.`);
}
