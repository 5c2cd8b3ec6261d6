import { areasOf, elementsOfArea, type SourceElement } from '../../shared/element';
import { modeOf, sourceTypeOf } from '../../shared/workflow';
import { useEvaluation } from '../state/evaluation-store';
import { useSelection } from '../state/selection-store';
import { useOpenWorkflow } from '../state/workflow-store';
import type { Reader } from './condition-kinds';

export function useReader(): Reader {
  const workflow = useOpenWorkflow();
  return { mode: modeOf(workflow), sourceType: sourceTypeOf(workflow) };
}

/** The first selected element, in the document on screen. */
export function useSelectedElement(): SourceElement | undefined {
  const [elementId] = useSelection((state) => state.elementIds);
  const detection = useEvaluation((state) => state.evaluation?.detection);
  return elementId && detection
    ? areasOf(detection)
        .flatMap(elementsOfArea)
        .find(({ id }) => id === elementId)
    : undefined;
}
