import { allPlacedRules } from '../../shared/area-rules';
import type { Mapping } from '../../shared/files/map-file';
import { storedSectionsOf } from '../../shared/files/transform-file';
import { parseMappingSource, SOURCE_FILE, SOURCE_URL } from '../../shared/mapping-source';
import { warning, type Place, type Problem } from '../../shared/problem';
import { sameText, slug } from '../../shared/slug';
import { modeOf, type Workflow } from '../../shared/workflow';

/** Whether what a mapping takes its value from exists. */
export function sourceProblems(workflow: Workflow, { source, sourceKey }: Mapping, place: Place): Problem[] {
  const named = parseMappingSource(source);
  const isUpdoc = modeOf(workflow) === 'updoc';
  const orphaned = (reason: string): Problem[] => [
    warning('source-orphaned', `The mapping of “${source}” ${reason}.`, place),
  ];
  const ignored = isUpdoc ? [warning('updoc-ignores', `UpDoc itself ignores the mapping of “${source}”.`, place)] : [];
  if (named.kind === 'fact')
    return source === SOURCE_FILE
      ? []
      : source === SOURCE_URL
        ? ignored
        : orphaned('uses a reserved name, and is skipped');
  if (workflow.source.sections.some(({ key }) => sameText(key, source))) return [];
  if (named.kind === 'plain')
    return /^(p\d+-e|md-|html-|doc-)\d+$/.test(source)
      ? ignored
      : orphaned('names neither a section’s part nor a strategy');

  const rules = allPlacedRules(workflow.source);
  if (named.kind === 'group') {
    const exists = rules.some(({ group }) => group && (sameText(group.id, sourceKey) || slug(group.name) === named.id));
    return exists ? ignored : orphaned('names a group that does not exist');
  }
  if (named.part === 'all' && isUpdoc) return ignored;
  if (!workflow.transform) return [];
  const stored = storedSectionsOf(workflow.transform);
  const keyed = stored.filter(({ StableKey }) => sameText(StableKey, sourceKey));
  const section = stored.find(({ Id }) => sameText(Id, named.id)) ?? (keyed.length === 1 ? keyed[0] : undefined);
  // A rule that is newer than the stored sample is no orphan.
  if (!section)
    return keyed.length === 0 && rules.some(({ rule, group }) => sameText((group ?? rule).id, sourceKey))
      ? []
      : orphaned('names a section that the sample does not have');
  if (!section.Included) return orphaned('names a section that is excluded');
  const text = {
    title: section.Heading,
    description: section.Description,
    summary: section.Summary,
    content: true,
    all: true,
  }[named.part];
  return text ? [] : orphaned(`names a ${named.part} that the sample’s section does not have`);
}
