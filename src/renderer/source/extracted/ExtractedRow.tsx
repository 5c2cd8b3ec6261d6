import { Image, Table } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isAreaHidden, setAreaHidden } from '../../../shared/edits/areas';
import { elementsOfArea, type SourceElement } from '../../../shared/element';
import type { SourceType } from '../../../shared/files/identity-file';
import { sectionsOf, type Section, type Shaped } from '../../../shared/section';
import { count } from '../../../shared/wording';
import { makeRule } from '../../rules/make-rule';
import { showRule, useMarkedRule } from '../../rules/rules-store';
import { useEvaluation } from '../../state/evaluation-store';
import { oncePer } from '../../state/once-per';
import { edit, useWorkflow } from '../../state/workflow-store';
import { ActionBadge, Badge, Swatch } from '../../ui/Badge';
import { Button } from '../../ui/Button';
import { Checkbox } from '../../ui/Field';
import { TreeLabel } from '../../ui/Tree';
import type { KeyedArea } from '../areas';
import { markOf, marksOf } from '../marks';
import { IncludeToggle } from '../transformed/IncludeToggle';
import type { ExtractedNode } from './extracted-nodes';
import styles from './Extracted.module.css';

/** By element id, the sections that start with it, whether or not it is a heading. */
const sectionsByStart = oncePer((shaped: Shaped): Map<string, Section[]> => {
  const starts = new Map<string, Section[]>();
  for (const section of sectionsOf(shaped)) {
    const { originalHeading, description, content, summary } = section;
    const id = [originalHeading, description, content, summary].map((blocks) => blocks[0]?.elementIds[0]).find(Boolean);
    if (id) starts.set(id, [...(starts.get(id) ?? []), section]);
  }
  return starts;
});

function StyleBadges({ element, sourceType }: { element: SourceElement; sourceType: SourceType }): ReactNode {
  const { fontSize, fontName, color, htmlTag, isBold, isItalic, styleName, body } = element;
  if (body?.kind === 'image')
    return <Badge>{body.picture.width > 0 ? `${body.picture.width} × ${body.picture.height}` : 'picture'}</Badge>;
  const size = `${Number(fontSize.toFixed(1))} ${sourceType === 'web' ? 'px' : 'pt'}`;
  const details = [
    fontName,
    fontSize > 0 && size,
    isBold && 'bold',
    isItalic && 'italic',
    body?.kind === 'heading' && `heading ${body.level}`,
    styleName,
  ];
  return (
    <>
      <span className={styles.font}>
        {fontName && <Badge title={fontName}>{fontName.replace(/^[A-Z]{6}\+/i, '')}</Badge>}
      </span>
      <Badge title={details.filter(Boolean).join(' · ')}>
        {sourceType === 'pdf' ? size : styleName || htmlTag || size}
        {isBold && <b> B</b>}
      </Badge>
      <Swatch color={color} label={`Colour ${color}`} />
    </>
  );
}

function RuleBadge({ ruleIds, isMarked }: { ruleIds: string[]; isMarked: boolean }): ReactNode {
  const [firstId = '', ...others] = ruleIds;
  const first = useEvaluation((state) => state.evaluation?.rules[firstId]);
  const names = useEvaluation((state) => ruleIds.map((id) => state.evaluation?.rules[id]?.name).join(', '));
  return (
    <span className={styles.rule} data-marked={isMarked || undefined}>
      <ActionBadge
        tone={first?.excludes ? 'neutral' : 'success'}
        title={first?.excludes ? `Left out by ${names}` : names}
        onPress={() => showRule(firstId)}
      >
        {first?.excludes ? 'Left out' : first?.name || 'Unnamed rule'}
        {others.length > 0 && ` +${others.length}`}
      </ActionBadge>
    </span>
  );
}

function AreaRow({ area }: { area: KeyedArea }): ReactNode {
  const ruleCount = useEvaluation((state) => state.evaluation?.ruleCounts[area.name ?? '']);
  const isHidden = useWorkflow(({ workflow }) => workflow !== null && isAreaHidden(workflow, area.name));
  const toggle = (isOn: boolean): void =>
    edit(isOn ? 'Include area' : 'Exclude area', (draft) => setAreaHidden(draft, area.name, !isOn));
  const counts = [count(elementsOfArea(area).length, 'element'), ruleCount && count(ruleCount, 'rule')];
  return (
    <>
      <Swatch color={area.color} />
      <TreeLabel strong>{area.label}</TreeLabel>
      <Badge>{isHidden ? 'Excluded' : counts.filter(Boolean).join(' · ')}</Badge>
      <Checkbox bare label={`Include the area ${area.label}`} isSelected={!isHidden} onChange={toggle} />
    </>
  );
}

function SectionToggle({ elementId }: { elementId: string }): ReactNode {
  const sections = useEvaluation(
    useShallow(({ evaluation }) => evaluation && sectionsByStart(evaluation.shaped).get(elementId)),
  );
  return sections && <IncludeToggle sections={sections} />;
}

function ElementRow({ area, element, label }: Extract<ExtractedNode, { kind: 'element' }>): ReactNode {
  const markedRule = useMarkedRule();
  const sourceType = useEvaluation((state) => state.evaluation?.sourceType);
  const mark = useEvaluation(
    ({ evaluation }) => evaluation && markOf(marksOf(evaluation), area, element.id, markedRule),
  );
  const ruleIds = useEvaluation((state) => state.evaluation?.shaped.matches[element.id]);
  if (!sourceType) return null;
  const Icon = element.body?.kind === 'image' ? Image : element.body?.kind === 'table' && Table;
  return (
    <>
      {Icon && <Icon size={14} />}
      <TreeLabel>{label}</TreeLabel>
      <Button small className={styles.make} onPress={() => makeRule(element.id)}>
        Make a rule
      </Button>
      {ruleIds && <RuleBadge ruleIds={ruleIds} isMarked={mark === 'matched'} />}
      {mark === 'untaken' && <Badge tone="warning">No rule</Badge>}
      <StyleBadges element={element} sourceType={sourceType} />
      <span className={styles.toggle}>
        <SectionToggle elementId={element.id} />
      </span>
    </>
  );
}

export function ExtractedRow({ node }: { node: ExtractedNode }): ReactNode {
  if (node.kind === 'page') return <TreeLabel strong>{node.label}</TreeLabel>;
  return node.kind === 'area' ? <AreaRow area={node.area} /> : <ElementRow {...node} />;
}
