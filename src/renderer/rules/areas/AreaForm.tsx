import { Trash2 } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { ColorSwatch, ColorSwatchPicker, ColorSwatchPickerItem } from 'react-aria-components';
import { AREA_COLOURS, isAreaHidden, renameArea, setAreaHidden } from '../../../shared/edits/areas';
import { AREA_EDGES, followsText, type DrawnArea } from '../../../shared/files/area-template-file';
import type { Condition } from '../../../shared/files/rule';
import { deleteArea, editArea } from '../../source/document/area-actions';
import { edit, useOpenWorkflow, useWorkflow } from '../../state/workflow-store';
import { IconButton } from '../../ui/Button';
import { Checkbox } from '../../ui/Field';
import { AddButton, Form, Gap, Hint, Row } from '../../ui/Form';
import { CommitInput, NumberInput, TextInput } from '../../ui/inputs';
import { Menu, MenuItem } from '../../ui/Menu';
import { optionsOf, Select } from '../../ui/Select';
import { newCondition } from '../condition-kinds';
import { ConditionRows } from '../ConditionRows';
import { focusArea, focusIfNew } from '../rules-store';
import styles from '../Rules.module.css';
import { useReader, useSelectedElement } from '../use-reader';

const BOUNDS = { x: 'left', y: 'bottom', width: 'width', height: 'height' } as const;
const EXTENTS = { page: 'On this page only', continues: 'Runs on over later pages', everyPage: 'On every page' };
const SECTION_STARTS = {
  automatic: 'start at larger text',
  none: 'are not made: it is one section',
  pattern: 'start at text like this',
};

interface Props {
  index: number;
  area: DrawnArea;
}

function AnchorRows({ index, area: { anchors } }: Props): ReactNode {
  const element = useSelectedElement();
  const set = (edge: string, anchor: unknown, gesture?: string): void =>
    editArea(index, 'Edit an anchor', { anchors: { ...anchors, [edge]: anchor } }, gesture);
  const free = AREA_EDGES.filter((edge) => !anchors?.[edge]);
  return (
    <>
      {AREA_EDGES.map((edge) => {
        const anchor = anchors?.[edge];
        return (
          anchor && (
            <Row key={edge} lead="Anchor" remove={[`Remove the ${edge} anchor`, () => set(edge, undefined)]}>
              <Hint>The {edge} edge follows</Hint>
              <TextInput
                label={`Text at the ${edge} edge`}
                data-fitted
                placeholder="a heading or label"
                value={anchor.text}
                onChange={(text) => set(edge, { ...anchor, text }, edge)}
              />
              <Checkbox
                label="which is inside the area"
                isSelected={anchor.include}
                onChange={(include) => set(edge, { ...anchor, include })}
              />
            </Row>
          )
        );
      })}
      {free.length > 0 && (
        <Row>
          <Menu trigger={<AddButton>Anchor</AddButton>}>
            {free.map((edge) => (
              <MenuItem
                key={edge}
                label={`The ${edge} edge follows some text`}
                onAction={() =>
                  set(edge, { text: element?.text.slice(0, 60) ?? '', include: edge === 'top' || edge === 'left' })
                }
              />
            ))}
          </Menu>
        </Row>
      )}
    </>
  );
}

function SectionPatternRows({ index, area: { sectionPattern } }: Props): ReactNode {
  const conditions = sectionPattern?.conditions ?? [];
  const element = useSelectedElement();
  const set = (list: Condition[] | null, gesture?: string): void =>
    editArea(index, 'Edit the section pattern', { sectionPattern: list && { conditions: list } }, gesture);
  const start = !sectionPattern ? 'automatic' : conditions.length === 0 ? 'none' : 'pattern';
  return (
    <>
      <Row lead="Sections">
        <Select
          label="Sections"
          value={start}
          options={optionsOf(SECTION_STARTS)}
          onChange={(kind) =>
            set(kind === 'automatic' ? null : kind === 'none' ? [] : [newCondition('fontSizeAbove', element)])
          }
        />
        {start === 'pattern' ? (
          <AddButton onPress={() => set([...conditions, newCondition('textBeginsWith')])}>Condition</AddButton>
        ) : (
          <Hint>while the area has no rules</Hint>
        )}
      </Row>
      <ConditionRows
        noun="Heading condition"
        leads={['When', 'and']}
        use="pattern"
        conditions={conditions}
        onChange={set}
      />
    </>
  );
}

export function AreaForm({ index, area }: Props): ReactNode {
  const workflow = useOpenWorkflow();
  const canFollow = useReader().mode === 'studio' || followsText(area);
  function rename(name: string): void {
    edit('Rename area', (draft) => renameArea(draft, index, name.trim()));
    focusArea(useWorkflow.getState().workflow?.areaTemplate?.areas[index]?.name ?? null, index);
  }
  return (
    <Form label="Area">
      <Row lead="Name">
        <CommitInput ref={focusIfNew} label="Area name" width={150} value={area.name} onChange={rename} />
        <ColorSwatchPicker
          aria-label="Colour"
          className={styles.colours}
          value={/^#[\da-f]{6}$/i.test(area.color) ? area.color : '#000000'}
          onChange={(colour) => editArea(index, 'Recolour area', { color: colour.toString('hex') })}
        >
          {Object.entries(AREA_COLOURS).map(([name, colour]) => (
            <ColorSwatchPickerItem key={name} color={colour} className={styles.colour}>
              <ColorSwatch colorName={name} />
            </ColorSwatchPickerItem>
          ))}
        </ColorSwatchPicker>
        <Gap />
        <Checkbox
          label="Exclude"
          isSelected={isAreaHidden(workflow, area.name)}
          onChange={(isOn) =>
            edit(isOn ? 'Exclude area' : 'Include area', (draft) => setAreaHidden(draft, area.name, isOn))
          }
        />
        <IconButton small icon={Trash2} label="Delete area" onPress={() => deleteArea(index)} />
      </Row>
      <Row lead="Page">
        <NumberInput
          label="Page"
          step={1}
          min={1}
          width={56}
          value={area.page}
          onChange={(page) => page && page > 0 && editArea(index, 'Move area', { page }, 'page')}
        />
        {canFollow && (
          <Select
            label="Extent"
            value={area.extent || 'page'}
            options={optionsOf(EXTENTS)}
            onChange={(extent) => editArea(index, 'Change extent', { extent: extent === 'page' ? undefined : extent })}
          />
        )}
      </Row>
      <Row lead="Points">
        {Object.entries(BOUNDS).map(([key, word]) => (
          <Fragment key={key}>
            <Hint>{word}</Hint>
            <NumberInput
              label={`Area ${word}`}
              width={56}
              value={Math.round(area.bounds[key as keyof typeof BOUNDS] * 10) / 10}
              onChange={(value) => editArea(index, 'Move area', { bounds: { ...area.bounds, [key]: value ?? 0 } }, key)}
            />
          </Fragment>
        ))}
      </Row>
      <SectionPatternRows index={index} area={area} />
      {canFollow && <AnchorRows index={index} area={area} />}
    </Form>
  );
}
