import { placedRules, ruleKeyOf } from '../../shared/area-rules';
import type { AreaDetection } from '../../shared/element';
import { storedSectionsOf, type TransformFile } from '../../shared/files/transform-file';
import { uniqueProblems, type Outcome, type Problem } from '../../shared/problem';
import { sectionsOf, type Shaped } from '../../shared/section';
import { modeOf, sourceTypeOf, type Workflow } from '../../shared/workflow';
import { SectionIds } from './section-maker';
import { shapeArea } from './shape-area';

function restoreState(shaped: Shaped, stored: TransformFile | null): void {
  const byId = new Map(storedSectionsOf(stored).map((section) => [section.Id, section]));
  const ownIds = new Set(sectionsOf(shaped).map(({ id }) => id));
  for (const section of sectionsOf(shaped)) {
    const id = [section.id, ...section.aliases.filter((alias) => !ownIds.has(alias))].find((one) => byId.has(one));
    const state = id === undefined ? undefined : byId.get(id);
    section.included = state?.Included ?? true;
    section.sortOrder = state?.SortOrder ?? null;
  }
  for (const area of shaped.areas) {
    area.sortOrder =
      stored?.Areas.find(({ Name, Page }) => Name === area.name && Page === area.page)?.SortOrder ?? null;
  }
}

/** Elements to sections, by the workflow's rules. */
export function shape(detection: AreaDetection, workflow: Workflow): Outcome<Shaped> {
  const common = { mode: modeOf(workflow), sourceType: sourceTypeOf(workflow), ids: new SectionIds() };
  const shaped: Shaped = { areas: [], matches: {} };
  const problems: Problem[] = [];
  const runaways = new Set<string | undefined>();

  for (const { page, areas } of detection.pages) {
    for (const [position, area] of areas.entries()) {
      const ruleKey = ruleKeyOf(workflow.source, area.name);
      // A runaway pattern is waited for once, not on every page.
      const rules = placedRules(workflow.source, ruleKey).map((placed) =>
        runaways.has(placed.id) ? { ...placed, rule: { ...placed.rule, conditions: [] } } : placed,
      );
      const outcome = shapeArea({ ...common, area, position }, rules);
      const { groups, sections, matches } = outcome.value;
      shaped.areas.push({
        name: area.name ?? '',
        ruleKey,
        color: area.color || null,
        page,
        sortOrder: null,
        groups,
        sections,
      });
      Object.assign(shaped.matches, matches);
      problems.push(...outcome.problems);
      for (const { code, place } of outcome.problems) if (code === 'pattern-timeout') runaways.add(place?.ruleId);
    }
  }
  restoreState(shaped, workflow.transform);
  return { value: shaped, problems: uniqueProblems(problems) };
}
