import { labelOfOverride } from '../../../shared/edits/areas';
import type { DetectedArea, SourceElement } from '../../../shared/element';
import type { ContainerOverride } from '../../../shared/files/source-file';
import { warning, type Outcome } from '../../../shared/problem';
import { emptyBox, headingLevelOf } from '../../extract/flow-element';
import { groupBy } from '../../extract/group-by';
import { isAtOrUnder, PROMOTED_AREA, UNGROUPED, WEB_AREAS } from '../../extract/web/web-area';
import { detectedArea } from './detected-area';

function overrideFor(element: SourceElement, overrides: ContainerOverride[]): ContainerOverride | undefined {
  return overrides.find(({ containerPath }) => isAtOrUnder(element.htmlContainerPath, containerPath));
}

export function webAreas(elements: SourceElement[], overrides: ContainerOverride[]): Outcome<DetectedArea[]> {
  const longestFirst = overrides.toSorted((a, b) => b.containerPath.length - a.containerPath.length);
  const promotions = longestFirst.filter(({ action }) => action === 'promoteToArea');
  const breaks = longestFirst.filter(({ action }) => action === 'makeSection');

  function areaNameOf(element: SourceElement): string {
    const promotion = overrideFor(element, promotions);
    if (!promotion) return element.htmlArea || UNGROUPED;
    return labelOfOverride(promotion);
  }

  const value = [...groupBy(elements, areaNameOf)]
    .map(([name, members]) => ({ ...(WEB_AREAS.get(name) ?? PROMOTED_AREA), name, members }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ name, color, members }) =>
      detectedArea({ name, color, boundingBox: emptyBox(), page: 1 }, members, {
        isHeading: (element) => headingLevelOf(element) !== undefined,
        isBreak: (previous, next) => overrideFor(previous, breaks) !== overrideFor(next, breaks),
      }),
    );
  const problems = overrides
    .filter((override) => !elements.some((element) => overrideFor(element, [override])))
    .map(({ containerPath }) =>
      warning('container-missing', `This page has no text in the container ${containerPath}.`),
    );
  return { value, problems };
}
