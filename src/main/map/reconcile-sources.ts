import type { Mapping } from '../../shared/files/map-file';
import { storedSectionsOf } from '../../shared/files/transform-file';
import { parseMappingSource } from '../../shared/mapping-source';
import type { Section } from '../../shared/section';
import type { Workflow } from '../../shared/workflow';
import { findSection } from './find-source';

/** Before a new transform replaces the stored one: fills in missing keys, and follows keys to renamed sections. */
export function reconcileSources(workflow: Workflow, sections: Section[]): Mapping[] {
  const previous = storedSectionsOf(workflow.transform);
  return workflow.map.mappings.map((mapping) => {
    const named = parseMappingSource(mapping.source);
    if (named.kind !== 'section') return mapping;
    const sourceKey = mapping.sourceKey ?? previous.find(({ Id }) => Id === named.id)?.StableKey;
    if (!sourceKey) return mapping;
    const { section, byId } = findSection(workflow, sections, named.id, sourceKey);
    const source = section && section !== byId ? section.id + mapping.source.slice(named.id.length) : mapping.source;
    return { ...mapping, source, sourceKey };
  });
}
