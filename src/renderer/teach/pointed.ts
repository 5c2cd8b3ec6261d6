import { create } from 'zustand';
import { areasOf, elementsOfArea, type SourceElement } from '../../shared/element';
import type { Lesson } from '../../shared/files/studio-file';
import { useEvaluation } from '../state/evaluation-store';
import { useSelection } from '../state/selection-store';

export const POINTED_DRAG_TYPE = 'application/x-updoc-studio-pointed';

/** The words marked within the one selected element. */
export const useMarkedWords = create<{ text: string }>(() => ({ text: '' }));

/** In reading order. */
export function selectedElements(
  { evaluation } = useEvaluation.getState(),
  { elementIds } = useSelection.getState(),
): SourceElement[] {
  return evaluation
    ? areasOf(evaluation.detection)
        .flatMap(elementsOfArea)
        .filter(({ id }) => elementIds.has(id))
    : [];
}

/** What is pointed at, as a lesson would hold it. Pictures among text stay in view as a tag. */
export function pointedValue(): Pick<Lesson, 'text' | 'elementId'> | null {
  const elements = selectedElements();
  const texts = elements.filter(({ text }) => text !== '');
  const [first] = texts.length > 0 ? texts : elements;
  if (!first) return null;
  const whole = texts.length > 0 ? elements.map(({ text }) => text || '![]()').join('\n\n') : '';
  return { text: useMarkedWords.getState().text.trim() || whole, elementId: first.id };
}
