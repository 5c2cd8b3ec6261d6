import { AREA_EXTENTS, followsText } from '../../shared/files/area-template-file';
import { warning, type Problem } from '../../shared/problem';
import { modeOf, WORKFLOW_PATHS, type Workflow } from '../../shared/workflow';

export function validateAreas(workflow: Workflow): Problem[] {
  return (workflow.areaTemplate?.areas ?? []).flatMap((area, index) => {
    const { name, page, bounds, extent } = area;
    const problems: Problem[] = [];
    const place = { file: WORKFLOW_PATHS.areaTemplate, path: `areas[${index}]`, area: name };
    const report = (code: string, message: string): void => void problems.push(warning(code, message, place));
    if (page < 1 || bounds.width <= 0 || bounds.height <= 0) {
      report('area-empty', `The area “${name}” needs a page from 1, a width and a height.`);
    }
    if (extent && !AREA_EXTENTS.some((known) => known === extent)) {
      report(
        'area-extent-unknown',
        `The extent “${extent}” of the area “${name}” is not one of ${AREA_EXTENTS.join(', ')}.`,
      );
    } else if (modeOf(workflow) === 'updoc' && followsText(area)) {
      report(
        'updoc-ignores',
        `In updoc mode the area “${name}” stays as it was drawn: UpDoc ignores anchors and extent.`,
      );
    }
    return problems;
  });
}
