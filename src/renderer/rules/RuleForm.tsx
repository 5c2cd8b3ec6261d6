import { Copy, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatOfRule, partOfRule, splitConditions, type PlacedRule } from '../../shared/area-rules';
import { setConditions } from '../../shared/edits/rules';
import type { Condition, Replacement, Rule } from '../../shared/files/rule';
import { useProblems } from '../state/use-problems';
import { IconButton } from '../ui/Button';
import { AddButton, Form, Gap, Hint, Row } from '../ui/Form';
import { TextInput } from '../ui/inputs';
import { ProblemNotes } from '../ui/ProblemNote';
import { optionsOf, Select } from '../ui/Select';
import { newCondition } from './condition-kinds';
import { ConditionRows } from './ConditionRows';
import { deleteRule, duplicateRule, moveToGroup } from './rule-actions';
import { RuleOutcome } from './RuleOutcome';
import { editRule, focusIfNew } from './rules-store';
import { NEW_REPLACEMENT, ReplacementRows, SegmentRows } from './TextEditRows';
import { useExplanation } from './use-explanation';
import { useReader, useSelectedElement } from './use-reader';

const PARTS = {
  title: 'Title',
  content: 'Content',
  description: 'Description',
  summary: 'Summary',
  exclude: 'Leave out',
};
const FORMATS = {
  auto: 'As it is',
  paragraph: 'Paragraph',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`heading${level}`, `Heading ${level}`])),
  bulletListItem: 'Bulleted list',
  numberedListItem: 'Numbered list',
  quote: 'Quotation',
};
const TAKES = { all: 'Every match', first: 'The first match', last: 'The last match', largest: 'The largest match' };
const SPLITS = {
  none: 'whole',
  lines: 'line by line',
  rows: 'row by row',
  rowsAfterFirst: 'row by row, after the first',
};

interface Props {
  ruleKey: string;
  index: number;
  placed: PlacedRule;
  groupNames: string[];
  groupIndex: number;
  matchedIds: string[];
}

export function RuleForm({
  ruleKey,
  index,
  placed: { rule, id },
  groupNames,
  groupIndex,
  matchedIds,
}: Props): ReactNode {
  const isStudio = useReader().mode === 'studio';
  const element = useSelectedElement();
  const explanation = useExplanation(id, element?.id);
  const problems = useProblems().filter(({ place }) => place?.ruleId === id);
  const { tests, cuts } = splitConditions(rule);
  const [exceptions, replacements, part] = [rule.exceptions ?? [], rule.textReplacements ?? [], partOfRule(rule)];

  const set = (label: string, values: Partial<Rule>, gesture?: string): void =>
    editRule(ruleKey, index, label, (draft) => Object.assign(draft, values), gesture);
  const setTests = (list: Condition[], gesture?: string): void =>
    editRule(ruleKey, index, 'Edit conditions', (draft) => setConditions(draft, { tests: list }), gesture);
  const setCuts = (list: Condition[], gesture?: string): void =>
    editRule(ruleKey, index, 'Edit the cut', (draft) => setConditions(draft, { cuts: list }), gesture);
  const setExceptions = (list: Condition[], gesture?: string): void =>
    set('Edit exceptions', { exceptions: list }, gesture);
  const setReplacements = (list: Replacement[], gesture?: string): void =>
    set('Edit replacements', { textReplacements: list }, gesture);

  return (
    <>
      <Form label="Rule">
        <Row lead="Name">
          <TextInput
            ref={focusIfNew}
            label="Rule name"
            width={150}
            value={rule.role}
            onChange={(role) => set('Rename rule', { role }, 'name')}
          />
          <Select
            label="Part"
            value={part}
            options={optionsOf(PARTS)}
            onChange={(chosen) =>
              set('Change part', chosen === 'exclude' ? { exclude: true } : { exclude: false, part: chosen })
            }
          />
          {part !== 'exclude' && (
            <Select
              label="Format"
              value={formatOfRule(rule)}
              options={optionsOf(FORMATS)}
              onChange={(format) => set('Change format', { format })}
            />
          )}
          {groupNames.length > 0 && (
            <Select
              label="Group"
              value={String(groupIndex)}
              options={[
                { value: '-1', label: 'In no group' },
                ...groupNames.map((name, at) => ({ value: String(at), label: `In ${name}` })),
              ]}
              onChange={(at) => moveToGroup(ruleKey, index, Number(at))}
            />
          )}
          <Gap />
          <IconButton small icon={Copy} label="Duplicate rule" onPress={() => duplicateRule(ruleKey, index)} />
          <IconButton small icon={Trash2} label="Delete rule" onPress={() => deleteRule(ruleKey, index)} />
        </Row>
        <ConditionRows
          noun="Condition"
          leads={['When', 'and']}
          use="tests"
          conditions={tests}
          passes={explanation?.conditions.map(({ holds }) => holds)}
          onChange={setTests}
        />
        <ConditionRows
          noun="Exception"
          leads={['Unless', 'or']}
          use="tests"
          conditions={exceptions}
          passes={explanation?.exceptions.map(({ holds }) => !holds)}
          onChange={setExceptions}
        />
        {(isStudio || rule.take || rule.split) && (
          <Row lead="Take">
            <Select
              label="Take"
              value={rule.take || 'all'}
              options={optionsOf(TAKES)}
              onChange={(take) => set('Change what is taken', { take: take === 'all' ? undefined : take })}
            />
            <Select
              label="Split"
              value={rule.split || 'none'}
              options={optionsOf(SPLITS)}
              onChange={(split) => set('Change the split', { split: split === 'none' ? undefined : split })}
            />
          </Row>
        )}
        <ConditionRows noun="Cut" leads={['Cut', 'and']} use="cuts" conditions={cuts ?? []} onChange={setCuts} />
        {!cuts && rule.segment && (
          <SegmentRows
            segment={rule.segment}
            onChange={(segment, gesture) => set('Edit the cut', { segment }, gesture)}
          />
        )}
        <ReplacementRows replacements={replacements} onChange={setReplacements} />
        <Row>
          <AddButton onPress={() => setTests([...tests, newCondition('textBeginsWith')])}>Condition</AddButton>
          <AddButton onPress={() => setExceptions([...exceptions, newCondition('textContains')])}>Exception</AddButton>
          {(cuts || !rule.segment) && (
            <AddButton
              onPress={() => setCuts([...(cuts ?? []), newCondition(cuts?.length ? 'textPrecedes' : 'textFollows')])}
            >
              Cut
            </AddButton>
          )}
          <AddButton onPress={() => setReplacements([...replacements, NEW_REPLACEMENT])}>Replacement</AddButton>
        </Row>
        {groupIndex < 0 && part !== 'content' && part !== 'exclude' && (
          <Row>
            <Hint>A rule’s part counts only in a group, where each title starts a section.</Hint>
          </Row>
        )}
        <ProblemNotes problems={problems} />
      </Form>
      <RuleOutcome ruleId={id} matchedIds={matchedIds} element={element} explanation={explanation} />
    </>
  );
}
