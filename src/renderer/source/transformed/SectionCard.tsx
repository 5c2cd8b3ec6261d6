import type { ReactNode } from 'react';
import type { FieldLink } from '../../../shared/api/sources';
import { Badge } from '../../ui/Badge';
import { Blocks } from '../../ui/Blocks';
import type { ShownSection } from './shown-sections';
import styles from './Transformed.module.css';

const SIDE_PARTS = [
  ['description', 'Description'],
  ['summary', 'Summary'],
] as const;

function LinkBadges({ links, namesPart }: { links: FieldLink[]; namesPart?: boolean }): ReactNode {
  return links.map(({ part, fieldLabel }, at) => (
    <Badge key={at} tone="success" title={`The ${part} goes to ${fieldLabel}`}>
      {namesPart && `${part} `}→ {fieldLabel}
    </Badge>
  ));
}

export function SectionCard({ section, links }: { section: ShownSection; links: FieldLink[] }): ReactNode {
  const mainLinks = links.filter(({ part }) => part !== 'description' && part !== 'summary');
  return (
    <>
      <div className={styles.head}>
        <span className={styles.title} dir="auto">
          {section.label}
        </span>
        {!section.included && <Badge>Left out</Badge>}
        {section.included && links.length === 0 && <Badge>Not mapped</Badge>}
        <LinkBadges
          links={mainLinks}
          namesPart={section.pattern !== 'role' && mainLinks.some(({ part }) => part === 'title')}
        />
      </div>
      {section.content.length > 0 && <Blocks blocks={section.content} />}
      {SIDE_PARTS.filter(([part]) => section[part].length > 0).map(([part, label]) => (
        <div key={part} className={styles.part}>
          <div className={styles.head}>
            <span className={styles.partName}>{label}</span>
            <LinkBadges links={links.filter((link) => link.part === part)} />
          </div>
          <Blocks blocks={section[part]} />
        </div>
      ))}
    </>
  );
}
