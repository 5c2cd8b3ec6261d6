import { useSideTab } from '../source/side-tab-store';
import { selectElements, useSelection } from '../state/selection-store';
import { POINTED_DRAG_TYPE } from './pointed';

/** Starts a drag from the page itself, and brings the fields into view. */
export function dragToTeach(elementId: string, transfer: DataTransfer): void {
  if (!useSelection.getState().elementIds.has(elementId)) selectElements('document', [elementId]);
  transfer.setData(POINTED_DRAG_TYPE, 'selection');
  useSideTab.setState({ id: 'teach' });
}
