import { elementIdsOf, textOfRuns, type Block, type Picture } from '../../shared/content';
import type { MappingOrigin } from '../../shared/edits/mappings';
import type { Evaluation } from '../../shared/evaluation';
import {
  groupSource,
  parseMappingSource,
  sectionSource,
  SOURCE_FILE,
  SOURCE_URL,
  type SourcePart,
} from '../../shared/mapping-source';
import { PART_NAMES, partOf, sectionsOf, type Section } from '../../shared/section';
import { slug } from '../../shared/slug';
import { modeOf, type Workflow } from '../../shared/workflow';
import { isAreaHidden } from '../../shared/edits/areas';

export interface OfferedPart extends MappingOrigin {
  part: SourcePart;
  /** How it starts. */
  text: string;
  picture?: Picture;
}

/** Something in the document on screen that can be put into a field. */
export interface Offer {
  id: string;
  kind: 'section' | 'group' | 'strategy' | 'fact';
  label: string;
  colour: string | null;
  groupName?: string | null;
  parts: OfferedPart[];
  sectionIds: string[];
  elementIds: string[];
}

const EXCERPT_LENGTH = 200;

function excerptOf(blocks: Block[]): string {
  let text = '';
  for (const block of blocks) {
    if (text.length > EXCERPT_LENGTH) break;
    if (block.kind === 'table')
      text += ` ${block.rows
        .flat()
        .map(({ runs }) => textOfRuns(runs))
        .join(' · ')}`;
    else if (block.kind !== 'image') text += ` ${block.kind === 'listItem' ? '• ' : ''}${textOfRuns(block.runs)}`;
  }
  return text.trim().slice(0, EXCERPT_LENGTH);
}

const offeredPart = (origin: MappingOrigin, part: SourcePart, blocks: Block[]): OfferedPart => ({
  ...origin,
  part,
  text: excerptOf(blocks),
  picture: blocks.find((block) => block.kind === 'image')?.picture,
});

const blocksOf = (section: Section): Block[] => [
  ...section.originalHeading,
  ...section.description,
  ...section.content,
  ...section.summary,
];

function partsOf(sections: Section[], sourceOf: (part: SourcePart) => string, offersWhole: boolean): OfferedPart[] {
  const origin = (part: SourcePart): MappingOrigin => ({ source: sourceOf(part), sourceKey: sections[0]?.stableKey });
  const parts = PART_NAMES.flatMap((part) => {
    // The title of a lone rule's section is its content over again.
    const blocks = sections.flatMap((section) =>
      part === 'title' && section.pattern === 'role' && !section.groupName ? [] : partOf(section, part),
    );
    return blocks.length > 0 ? offeredPart(origin(part), part, blocks) : [];
  });
  if (parts.length === 0) return [offeredPart(origin('content'), 'content', [])];
  return offersWhole && parts.length > 1
    ? [...parts, offeredPart(origin('all'), 'all', sections.flatMap(blocksOf))]
    : parts;
}

export const sectionOffer = (section: Section, isStudio: boolean): Offer => ({
  id: `section:${section.id}`,
  kind: 'section',
  label: section.label,
  colour: section.areaColor,
  groupName: section.groupName,
  parts: partsOf([section], (part) => sectionSource(section.id, part), isStudio),
  sectionIds: [section.id],
  elementIds: elementIdsOf(blocksOf(section)),
});

const groupOffer = (name: string, sections: Section[]): Offer => ({
  id: `group:${name}`,
  kind: 'group',
  label: name,
  colour: sections[0]?.areaColor ?? null,
  parts: partsOf(sections, (part) => groupSource(slug(name), part), true),
  sectionIds: sections.map(({ id }) => id),
  elementIds: elementIdsOf(sections.flatMap(blocksOf)),
});

const plainOffer = (kind: Offer['kind'], source: string, label: string, blocks: Block[]): Offer => ({
  id: `${kind}:${source}`,
  kind,
  label,
  colour: null,
  parts: [offeredPart({ source }, 'content', blocks)],
  sectionIds: kind === 'strategy' ? [source] : [],
  elementIds: elementIdsOf(blocks),
});

const FACT_LABELS: Record<string, string> = { [SOURCE_FILE]: 'Source file', [SOURCE_URL]: 'Source address' };

const factOffer = (source: string, text: string): Offer =>
  plainOffer('fact', source, FACT_LABELS[source] ?? source, [{ kind: 'paragraph', runs: [{ text }], elementIds: [] }]);

/** In the document's order, each group before its first section. Only what the workflow's mode can run. */
export function offersOf(workflow: Workflow, { shaped, strategies, sourceName, sourceType }: Evaluation): Offer[] {
  const isStudio = modeOf(workflow) === 'studio';
  const sections = sectionsOf(shaped).filter(({ included, areaName }) => included && !isAreaHidden(workflow, areaName));
  const groups = new Map<string, Section[]>();
  for (const section of sections)
    if (isStudio && section.groupName)
      groups.set(section.groupName, [...(groups.get(section.groupName) ?? []), section]);
  // A group of one would be the same card twice, unless it is mapped as a group.
  const mapped = workflow.map.mappings.map(({ source }) => source);
  for (const [name, { length }] of groups) {
    if (length === 1 && !mapped.some((source) => source.startsWith(`group:${slug(name)}.`))) groups.delete(name);
  }
  return [
    ...sections.flatMap((section) => {
      const group = groups.get(section.groupName ?? '');
      return [
        ...(group?.[0] === section ? [groupOffer(section.groupName ?? '', group)] : []),
        sectionOffer(section, isStudio),
      ];
    }),
    ...strategies.map(({ key, label, blocks }) => plainOffer('strategy', key, label || key, blocks)),
    factOffer(SOURCE_FILE, sourceName),
    ...(isStudio && sourceType === 'web' ? [factOffer(SOURCE_URL, 'Where the page was fetched from')] : []),
  ];
}

/** For each mapping, the offer that it takes from in this document, if there is one. */
export function offersByMapping({ map }: Workflow, { links }: Evaluation, offers: Offer[]): (Offer | undefined)[] {
  return map.mappings.map(({ source }, index) => {
    const { kind } = parseMappingSource(source);
    const sectionId = links.find(({ mappingIndex }) => mappingIndex === index)?.sectionIds[0];
    if (sectionId === undefined)
      return offers.find((offer) => ['fact', 'strategy'].includes(offer.kind) && offer.parts[0]?.source === source);
    return offers.find((offer) => offer.kind === kind && offer.sectionIds.includes(sectionId));
  });
}

/** What to call a mapping's source, with its part where the name alone would not tell. */
export function nameOfSource(source: string, offer?: Offer): string {
  const named = parseMappingSource(source);
  if (!('part' in named)) return offer?.label ?? FACT_LABELS[source] ?? source;
  const name = offer?.label ?? named.id;
  return named.part === 'content' && (offer?.parts.length ?? 1) === 1 ? name : `${name} · ${named.part}`;
}
