import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { renameGroup } from '../../shared/edits/rules';
import type { RuleGroup } from '../../shared/files/rule';
import { Button, IconButton } from '../ui/Button';
import { AddButton, Form, Gap, Hint, Row } from '../ui/Form';
import { TextInput } from '../ui/inputs';
import { makeRule } from './make-rule';
import { addRule, deleteGroup } from './rule-actions';
import { editRules, focusIfNew } from './rules-store';
import { useSelectedElement } from './use-reader';

export function GroupForm({ ruleKey, index, group }: { ruleKey: string; index: number; group: RuleGroup }): ReactNode {
  const element = useSelectedElement();
  const rename = (name: string): void =>
    editRules(
      ruleKey,
      'Rename group',
      ({ groups }, draft) => groups[index] && renameGroup(draft, groups[index], name),
      `group ${index}`,
    );
  return (
    <Form label="Group">
      <Row lead="Name">
        <TextInput ref={focusIfNew} label="Group name" width={200} value={group.name} onChange={rename} />
        <Gap />
        <Button small isDisabled={group.rules.length === 0} onPress={() => deleteGroup(ruleKey, index, true)}>
          Ungroup
        </Button>
        <IconButton
          small
          icon={Trash2}
          label="Delete the group and its rules"
          onPress={() => deleteGroup(ruleKey, index)}
        />
      </Row>
      <Row>
        <Hint>
          A group is for what repeats, such as the days of a tour. Each match of its title rule starts a section, and
          its other rules fill that section.
        </Hint>
      </Row>
      <Row>
        <AddButton onPress={() => addRule(ruleKey, index)}>Rule in this group</AddButton>
        {element && <AddButton onPress={() => makeRule(undefined, index)}>Rule from the selection</AddButton>}
      </Row>
    </Form>
  );
}
