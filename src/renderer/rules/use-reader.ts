import { areasOf, elementsOfArea, type AreaDetection, type SourceElement } from '../../shared/element';
import { modeOf, sourceTypeOf } from '../../shared/workflow';
import { useEvaluation } from '../state/evaluation-store';
import { oncePer } from '../state/once-per';
import { useSelection } from '../state/selection-store';
import { useFromWorkflow } from '../state/workflow-store';
import type { Reader } from './condition-kinds';

export function useReader(): Reader {
  return { mode: useFromWorkflow(modeOf), sourceType: useFromWorkflow(sourceTypeOf) };
}

const elementsById = oncePer(
  (detection: AreaDetection) =>
    new Map(
      areasOf(detection)
        .flatMap(elementsOfArea)
        .map((element) => [element.id, element]),
    ),
);

/** The first selected element, in the document on screen. */
export function useSelectedElement(): SourceElement | undefined {
  const [elementId] = useSelection((state) => state.elementIds);
  const detection = useEvaluation((state) => state.evaluation?.detection);
  return elementId && detection ? elementsById(detection).get(elementId) : undefined;
}
