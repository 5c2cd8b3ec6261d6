import type { EvaluationView, FieldLink } from '../../../shared/api/sources';
import { allPlacedRules, partOfRule, placedRules, ruleKeyOf } from '../../../shared/area-rules';
import { areasOf } from '../../../shared/element';
import type { Evaluation } from '../../../shared/evaluation';
import type { Section, ShapedArea } from '../../../shared/section';
import { labelOfTarget, resolveTargets } from '../../../shared/targets';
import type { Workflow } from '../../../shared/workflow';
import { resolveMarkup } from '../../content/render';
import { shortenSection } from './shorten-section';

const plainSection = (section: Section): Section => ({
  ...section,
  originalHeading: resolveMarkup(section.originalHeading),
  heading: resolveMarkup(section.heading),
  content: resolveMarkup(section.content),
  description: resolveMarkup(section.description),
  summary: resolveMarkup(section.summary),
});

const withSections = (area: ShapedArea, change: (section: Section) => Section): ShapedArea => ({
  ...area,
  groups: area.groups.map((group) => ({ ...group, sections: group.sections.map(change) })),
  sections: area.sections.map(change),
});

function fieldLinks({ map, destination }: Workflow, { links, strategies }: Evaluation): FieldLink[] {
  return map.mappings.flatMap(({ source, destinations, enabled }, mappingIndex) => {
    if (!enabled) return [];
    const link = links.find((one) => one.mappingIndex === mappingIndex && one.sectionIds.length > 0);
    const sectionIds = link?.sectionIds ?? strategies.filter(({ key }) => key === source).map(({ key }) => key);
    const fields = destinations.flatMap((wanted, destinationIndex) =>
      resolveTargets(destination, wanted).map((target) => ({ destinationIndex, fieldLabel: labelOfTarget(target) })),
    );
    return sectionIds.flatMap((sectionId) =>
      fields.map((field) => ({ sectionId, part: link?.part ?? 'content', mappingIndex, ...field })),
    );
  });
}

/** An evaluation as the window shows it. */
export function evaluationView(workflow: Workflow, evaluation: Evaluation, mostBlocks = Infinity): EvaluationView {
  const { source } = workflow;
  const shown = (section: Section): Section => shortenSection(plainSection(section), mostBlocks);
  return {
    ...evaluation,
    shaped: { ...evaluation.shaped, areas: evaluation.shaped.areas.map((area) => withSections(area, shown)) },
    strategies: evaluation.strategies.map((result) => ({ ...result, blocks: resolveMarkup(result.blocks) })),
    fieldLinks: fieldLinks(workflow, evaluation),
    rules: Object.fromEntries(
      allPlacedRules(source).map(({ id, rule }) => [id, { name: rule.role, excludes: partOfRule(rule) === 'exclude' }]),
    ),
    ruleCounts: Object.fromEntries(
      areasOf(evaluation.detection).map(({ name }) => [
        name ?? '',
        placedRules(source, ruleKeyOf(source, name)).length,
      ]),
    ),
  };
}
