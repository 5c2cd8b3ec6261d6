import type { Block } from '../../shared/content';
import type { Mode } from '../../shared/files/studio-file';
import type { StoredSection, TransformFile } from '../../shared/files/transform-file';
import type { Problem } from '../../shared/problem';
import { sectionsOf, type Section, type SectionPattern, type Shaped } from '../../shared/section';
import { toMarkdown } from '../content/to-markdown';
import { updocSpelling } from '../content/updoc-markdown';

export type TransformOutput = TransformFile & { Diagnostics: Record<string, number | string[]> };

function storedSection(section: Section, mode: Mode): StoredSection {
  const spell = mode === 'updoc' ? updocSpelling : toMarkdown;
  const spellAny = (blocks: Block[]): string | null => (blocks.length > 0 ? spell(blocks) : null);
  return {
    Id: section.id,
    StableKey: section.stableKey,
    OriginalHeading: spellAny(section.originalHeading),
    Heading: spellAny(section.heading),
    Content: spell(section.content),
    Description: spellAny(section.description),
    Summary: spellAny(section.summary),
    Pattern: section.pattern,
    Page: section.page,
    AreaColor: section.areaColor,
    AreaName: section.areaName,
    GroupName: section.groupName,
    RuleName: section.ruleName,
    ChildCount: section.childCount,
    Included: section.included,
    SortOrder: section.sortOrder,
  };
}

/** Sections in the shape and key case of transform.json. */
export function toTransformFile(shaped: Shaped, mode: Mode, problems: Problem[] = []): TransformOutput {
  const stored = (sections: Section[]): StoredSection[] => sections.map((section) => storedSection(section, mode));
  const all = sectionsOf(shaped);
  const count = (pattern: SectionPattern): number => all.filter((section) => section.pattern === pattern).length;
  return {
    Version: '2.0',
    Areas: shaped.areas.map((area) => ({
      Name: area.name,
      Color: area.color,
      Page: area.page,
      SortOrder: area.sortOrder,
      Groups: area.groups.map(({ name, sections }) => ({ Name: name, Sections: stored(sections) })),
      Sections: stored(area.sections),
    })),
    Diagnostics: {
      TotalSections: all.length,
      BulletListSections: count('bulletList'),
      ParagraphSections: count('paragraph'),
      SubHeadedSections: count('subHeaded'),
      PreambleSections: count('preamble'),
      RoleSections: count('role'),
      Warnings: problems.map(({ message }) => message),
    },
  };
}
