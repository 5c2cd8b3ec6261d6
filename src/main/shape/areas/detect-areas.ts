import type { AreaDetection, DetectedArea, SourceElement } from '../../../shared/element';
import type { Outcome } from '../../../shared/problem';
import type { Workflow } from '../../../shared/workflow';
import { emptyBox, headingLevelOf } from '../../extract/flow-element';
import { groupBy } from '../../extract/group-by';
import type { ParsedPdf, ParsedSource } from '../../extract/parsed-source';
import { choosePages } from '../../extract/pdf/choose-pages';
import { CONTENT_AREA, detectedArea } from './detected-area';
import { studioAreas } from './studio-areas';
import { updocAreas } from './updoc-areas';
import { webAreas } from './web-areas';

type AreaSettings = Pick<Workflow, 'source' | 'areaTemplate'> & Partial<Pick<Workflow, 'studio'>>;

const sum = <T>(items: T[], count: (item: T) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

function toDetection(totalPages: number, pageNumbers: number[], areas: DetectedArea[]): AreaDetection {
  const byPage = groupBy(areas, (area) => area.page);
  return {
    totalPages,
    pages: pageNumbers.map((page) => ({ page, areas: byPage.get(page) ?? [] })),
    diagnostics: {
      totalPathsFound: 0,
      pathsAfterFiltering: 0,
      areasDetected: areas.length,
      elementsInAreas: sum(areas, (area) => area.totalElements),
    },
  };
}

function detectInPdf(parsed: ParsedPdf, { source, areaTemplate, studio }: AreaSettings): Outcome<AreaDetection> {
  const { value: pages, problems: pageProblems } = choosePages(parsed, source.pages);
  const drawn = areaTemplate?.areas ?? [];
  const areas =
    parsed.mode === 'studio'
      ? studioAreas(parsed, pages, drawn, studio?.keepRunningText ?? false)
      : updocAreas(parsed, pages, drawn);
  const numbers = pages.map((page) => page.number);
  const value = toDetection(parsed.totalPages, numbers, areas.value);
  if (drawn.length === 0) {
    value.diagnostics.totalPathsFound = sum(pages, (page) => page.pathCount);
    value.diagnostics.pathsAfterFiltering = sum(pages, (page) => page.panels.length);
  }
  return { value, problems: [...pageProblems, ...areas.problems] };
}

function contentAreas(elements: SourceElement[]): Outcome<DetectedArea[]> {
  const look = { ...CONTENT_AREA, boundingBox: emptyBox(), page: 1 };
  const isHeading = (element: SourceElement): boolean => headingLevelOf(element) !== undefined;
  return { value: elements.length > 0 ? [detectedArea(look, elements, { isHeading })] : [], problems: [] };
}

/** Shares a source's elements out among areas, and each area's among sections: the input of the rules. */
export function detectAreas(parsed: ParsedSource, workflow: AreaSettings): Outcome<AreaDetection> {
  if (parsed.type === 'pdf') return detectInPdf(parsed, workflow);
  const { value, problems } =
    parsed.type === 'web'
      ? webAreas(parsed.elements, workflow.source.containerOverrides ?? [])
      : contentAreas(parsed.elements);
  return { value: toDetection(1, [1], value), problems };
}
