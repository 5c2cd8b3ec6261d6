import { useSideTab } from '../source/side-tab-store';
import { showScreen } from '../state/screen-store';
import { selectElements } from '../state/selection-store';

export function openInSource(elementIds: string[], toTeach = false): void {
  selectElements('problems', elementIds);
  if (toTeach) useSideTab.setState({ id: 'teach' });
  showScreen('source');
}
