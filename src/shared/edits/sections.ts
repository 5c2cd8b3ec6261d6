import { withDefaults } from '../files/normalise';
import { StoredArea, StoredSection, storedSectionsOf, TransformFile } from '../files/transform-file';
import type { Section, ShapedArea } from '../section';
import type { Workflow } from '../workflow';

function storedArea(draft: Workflow, Name: string, Page: number): StoredArea {
  const { Areas } = (draft.transform ??= withDefaults(TransformFile, {}));
  const known = Areas.find((area) => area.Name === Name && area.Page === Page);
  return known ?? (Areas[Areas.push(withDefaults(StoredArea, { Name, Page })) - 1] as StoredArea);
}

/** The record that holds a section's include and sort state, made if the stored sample lacks the section. */
function storedSection(draft: Workflow, section: Section): StoredSection {
  const known = storedSectionsOf(draft.transform).find(({ Id }) => Id === section.id);
  if (known) return known;
  const { Sections } = storedArea(draft, section.areaName ?? '', section.page);
  const values = { Id: section.id, AreaName: section.areaName, Page: section.page, Included: section.included };
  return Sections[Sections.push(withDefaults(StoredSection, values)) - 1] as StoredSection;
}

export function setIncluded(draft: Workflow, sections: Section[], isIncluded: boolean): void {
  for (const section of sections) storedSection(draft, section).Included = isIncluded;
}

export function sortSections(draft: Workflow, inOrder: Section[]): void {
  inOrder.forEach((section, at) => (storedSection(draft, section).SortOrder = at));
}

export function sortAreas(draft: Workflow, inOrder: Pick<ShapedArea, 'name' | 'page'>[]): void {
  inOrder.forEach(({ name, page }, at) => (storedArea(draft, name, page).SortOrder = at));
}
