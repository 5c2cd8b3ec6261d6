import { PART_NAMES, type PartName } from './section';

export const SOURCE_FILE = '$sourceFile';
export const SOURCE_URL = '$sourceUrl';
const GROUP_PREFIX = 'group:';

/** `all` is a section from its title to its summary. */
export type SourcePart = PartName | 'all';

/** What the `source` of a mapping names. */
type MappingSource =
  | { kind: 'fact'; name: string }
  | { kind: 'section' | 'group'; id: string; part: SourcePart }
  /** A strategy's key or an element's id. */
  | { kind: 'plain'; name: string };

export function parseMappingSource(source: string): MappingSource {
  if (source.startsWith('$')) return { kind: 'fact', name: source };
  const dot = source.lastIndexOf('.');
  const written = source.slice(dot + 1);
  const part = written === 'heading' ? 'title' : [...PART_NAMES, 'all' as const].find((name) => name === written);
  if (dot < 0 || !part) return { kind: 'plain', name: source };
  const id = source.slice(0, dot);
  return id.startsWith(GROUP_PREFIX)
    ? { kind: 'group', id: id.slice(GROUP_PREFIX.length), part }
    : { kind: 'section', id, part };
}

export const sectionSource = (sectionId: string, part: SourcePart): string => `${sectionId}.${part}`;

export const groupSource = (groupSlug: string, part: SourcePart): string => `${GROUP_PREFIX}${groupSlug}.${part}`;
