import type { Evaluation } from '../../shared/evaluation';
import { storedSectionsOf } from '../../shared/files/transform-file';
import { sectionsOf } from '../../shared/section';
import { modeOf, type Workflow } from '../../shared/workflow';
import { reconcileSources } from '../map/reconcile-sources';
import { toTransformFile } from '../shape/transform-output';

/** The workflow with a sample's sections as its stored transform, and its mappings reconciled with them. */
export function adoptSample(workflow: Workflow, { shaped }: Pick<Evaluation, 'shaped'>): Workflow {
  const sections = sectionsOf(shaped);
  const transform = toTransformFile(shaped, modeOf(workflow));
  // Exclusion and order hold for every document, so they must outlive a sample that lacks the section.
  const present = new Set(sections.flatMap(({ id, aliases }) => [id, ...aliases]));
  const absent = storedSectionsOf(workflow.transform).filter(
    ({ Id, Included, SortOrder, StableKey }) => (!Included || (SortOrder != null && !StableKey)) && !present.has(Id),
  );
  for (const section of absent) {
    const place = { Name: section.AreaName ?? '', Page: section.Page };
    const area = transform.Areas.find(({ Name, Page }) => Name === place.Name && Page === place.Page);
    if (area) area.Sections.push(section);
    else transform.Areas.push({ ...place, Groups: [], Sections: [section] });
  }
  return { ...workflow, transform, map: { ...workflow.map, mappings: reconcileSources(workflow, sections) } };
}
