import type { Block } from '../../shared/content';
import type { DetectedArea } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import type { Mode } from '../../shared/files/studio-file';
import type { Section } from '../../shared/section';
import { slug, updocSlug } from '../../shared/slug';
import { toText } from '../content/to-text';
import { updocSpelling } from '../content/updoc-markdown';
import { titleCase } from './title-case';

/** Hands out the ids of one document's sections, in order of creation. */
export class SectionIds {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly updocCounts = new Map<string, number>();

  /** UpDoc's id for the same section differs outside ASCII, and may repeat. */
  next(base: string, updocBase: string): { id: string; updocId: string } {
    const numbered = (counts: Map<string, number>, name: string): string => {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return count === 1 ? name : `${name}-${count}`;
    };
    let id = numbered(this.counts, base);
    while (this.taken.has(id)) id = numbered(this.counts, base);
    this.taken.add(id);
    return { id, updocId: numbered(this.updocCounts, updocBase) };
  }
}

/** One area of one document, while it is being shaped. */
export interface AreaScope {
  area: DetectedArea;
  /** The area's position on its page. */
  position: number;
  mode: Mode;
  sourceType: SourceType;
  ids: SectionIds;
}

type Essentials = Pick<Section, 'content' | 'pattern' | 'childCount'>;

export const plainLine = (text: string): Block => ({ kind: 'paragraph', runs: [{ text }], elementIds: [] });

export function makeSection(scope: AreaScope, title: Block[], values: Essentials & Partial<Section>): Section {
  const { area, mode, position } = scope;
  const isTitled = title.length > 0;
  const spelt = mode === 'updoc' ? updocSpelling(title) : toText(title);
  const base = (slugOf: (text: string) => string): string => {
    if (isTitled) return slugOf(spelt);
    return area.name ? `preamble-${slugOf(area.name)}-p${area.page}` : `preamble-p${area.page}`;
  };
  const { id, updocId } = scope.ids.next(base(slug), base(updocSlug));
  const heading = titleCase(title, mode);
  return {
    id,
    aliases: [...(updocId === id ? [] : [updocId]), ...(isTitled ? [] : [`preamble-p${area.page}-a${position}`])],
    stableKey: null,
    label: toText(heading) || values.groupName || area.name || 'Untitled',
    originalHeading: title,
    heading,
    description: [],
    summary: [],
    page: area.page,
    areaName: area.name,
    areaColor: area.color || null,
    groupName: null,
    ruleName: null,
    included: true,
    sortOrder: null,
    ...values,
  };
}
