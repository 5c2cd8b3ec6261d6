import { targetId } from '../../shared/targets';
import type { Place } from '../../shared/problem';
import { WORKFLOW_PATHS } from '../../shared/workflow';
import { showFile } from '../files/files-store';
import { showField, showMapping } from '../map/map-store';
import { focusArea, showRule, useRulesView } from '../rules/rules-store';
import { chooseDrawnArea } from '../source/document/area-actions';
import { runCommand } from '../state/commands';
import { showScreen } from '../state/screen-store';
import { selectElements } from '../state/selection-store';
import { useWorkflow } from '../state/workflow-store';

function indexIn(list: string, path = ''): number | null {
  const index = new RegExp(`^${list}\\[(\\d+)]`).exec(path)?.[1];
  return index === undefined ? null : Number(index);
}

function showArea({ area = '', path, page }: Place): void {
  const drawn = useWorkflow.getState().workflow?.areaTemplate?.areas ?? [];
  const index =
    indexIn('areas', path) ?? drawn.findIndex((one) => one.name === area && (page === undefined || one.page === page));
  if (index < 0) return focusArea(area);
  chooseDrawnArea(index, 'problems');
  useRulesView.setState({ tab: 'areas' });
}

/** Opens the editor in which a problem can be put right. */
export function goTo(place: Place = {}): void {
  const { file, path, ruleId, elementIds = [], sectionId, target, blockKey, area } = place;
  const [mapping, strategyIndex] = [indexIn('mappings', path), indexIn('sections', path)];
  if (elementIds.length > 0 || sectionId) selectElements('problems', elementIds, sectionId);
  if (ruleId) return showRule(ruleId);
  if (mapping !== null) return showMapping(mapping);
  if (target) return showField(targetId(target, blockKey));
  if (file === WORKFLOW_PATHS.studio) return runCommand('workflow.settings');
  if (strategyIndex !== null) useRulesView.setState({ tab: 'strategies', strategyIndex });
  else if (area !== undefined && elementIds.length === 0) showArea(place);
  else if (area === undefined && file?.endsWith('.json')) return showFile(place);
  showScreen('source');
}
