import type { ReactNode } from 'react';
import type { EvaluationView } from '../../../shared/api/sources';
import { elementsOfArea, type SourceElement } from '../../../shared/element';
import { Badge, Swatch } from '../../ui/Badge';
import { count } from '../../ui/count';
import { TreeLabel } from '../../ui/Tree';
import type { ExtractedNode } from './extracted-nodes';

function StyleBadges({ element, isPdf }: { element: SourceElement; isPdf: boolean }): ReactNode {
  const { fontSize, fontName, color, htmlTag, isBold, body } = element;
  if (body?.kind === 'image') return null;
  const size = isPdf ? `${Number(fontSize.toFixed(1))} pt` : htmlTag || fontName;
  return (
    <>
      {size && <Badge title={fontName}>{isBold ? `${size} bold` : size}</Badge>}
      <Swatch color={color} label={`Colour ${color}`} />
    </>
  );
}

function RuleBadge({ rules }: { rules: EvaluationView['rules'][string][] }): ReactNode {
  const [first, ...others] = rules;
  if (!first) return <Badge tone="warning">No rule</Badge>;
  const names = rules.map(({ name }) => name).join(', ');
  if (first.excludes) return <Badge title={`Left out by ${names}`}>Left out</Badge>;
  return (
    <Badge tone="success" title={names}>
      {first.name}
      {others.length > 0 && ` +${others.length}`}
    </Badge>
  );
}

export function ExtractedRow({ node, evaluation }: { node: ExtractedNode; evaluation: EvaluationView }): ReactNode {
  if (node.kind === 'page') return <TreeLabel strong>{node.label}</TreeLabel>;
  const ruleCount = evaluation.ruleCounts[node.area.name ?? ''];
  if (node.kind === 'area') {
    return (
      <>
        <Swatch color={node.area.color} />
        <TreeLabel strong>{node.label}</TreeLabel>
        <Badge>{ruleCount ? count(ruleCount, 'rule') : count(elementsOfArea(node.area).length, 'element')}</Badge>
      </>
    );
  }
  const rules = (evaluation.shaped.matches[node.element.id] ?? []).flatMap((id) => evaluation.rules[id] ?? []);
  return (
    <>
      <TreeLabel>{node.label}</TreeLabel>
      {(ruleCount || rules.length > 0) && <RuleBadge rules={rules} />}
      <StyleBadges element={node.element} isPdf={evaluation.sourceType === 'pdf'} />
    </>
  );
}
