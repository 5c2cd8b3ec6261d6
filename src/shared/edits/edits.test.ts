import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { detectionOf, heading, mapping, rule, run, when, workflowOf } from '../../../test/support/workflows';
import { placedRules } from '../area-rules';
import { areasOf, elementsOfArea } from '../element';
import { fieldChanges } from '../field-changes';
import { AreaTemplateFile } from '../files/area-template-file';
import { withDefaults } from '../files/normalise';
import { sectionsOf } from '../section';
import type { Workflow } from '../workflow';
import { renameArea } from './areas';
import { addBlock, addField, removeFields, setAlias } from './destination';
import { editableRules, renameGroup, rulesInOrder, setConditions } from './rules';
import { setIncluded } from './sections';
import { suggestRule } from './suggest-rule';

const edited = (workflow: Workflow, recipe: (draft: Workflow) => unknown) =>
  produce(workflow, (draft) => void recipe(draft));

describe('rules', () => {
  const legacy = workflowOf({
    rules: [
      { role: 'Day', action: 'sectionTitle', conditions: [when('fontSizeAbove', 12)] },
      { role: 'Stop', action: 'addAsList', conditions: [when('textBeginsWith', 'Visit')] },
      { role: 'Price', action: 'singleProperty', conditions: [when('textContains', '£')] },
    ],
    fields: { price: 'text', day: 'richText' },
    mappings: [mapping('price.content', 'price'), mapping('monday.content', 'day')],
  });
  const page = [heading('Monday'), 'Visit Zennor', '£9'];
  const idsOf = ({ source }: Workflow) => placedRules(source, 'main').map((one) => [one.rule.id, one.group?.id]);

  test('F3 rules and groups get ids at the first edit, and keep them through every later one', () => {
    const first = edited(legacy, (draft) => editableRules(draft, 'main'));
    expect(idsOf(first).flat().filter(Boolean)).toHaveLength(5);
    expect(run(first, page).values).toEqual(run(legacy, page).values);

    const second = edited(first, (draft) => {
      const rules = editableRules(draft, 'main');
      renameGroup(draft, rules.groups[0]!, 'Days');
      rulesInOrder(rules)[2]!.role = 'Cost';
    });
    expect(idsOf(second)).toEqual(idsOf(first));
    expect(run(second, page).values).toEqual({ price: '£9', day: '<ul><li>Visit Zennor</li></ul>' });
  });

  test('a rule taken out of an older file’s implied group stays out', () => {
    const ungrouped = edited(legacy, (draft) => {
      const rules = editableRules(draft, 'main');
      rules.rules.push(...rules.groups.splice(0, 1)[0]!.rules);
    });
    expect(placedRules(ungrouped.source, 'main').map(({ group }) => group)).toEqual([null, null, null]);
  });

  test('the marker before a cut comes and goes with the cut', () => {
    const one = { role: '', exclude: false, conditions: [when('textContains', '£')] };
    setConditions(one, { cuts: [{ type: 'number' }] });
    expect(one.conditions.map(({ type }) => type)).toEqual(['textContains', 'segment', 'number']);
    setConditions(one, { cuts: [] });
    expect(one.conditions.map(({ type }) => type)).toEqual(['textContains']);
  });
});

describe('a suggested rule', () => {
  const title = { text: 'Price: from £9', fontSize: 28, fontName: 'ABCDEF+Lato-Bold', color: '#112233' };
  const elements = areasOf(detectionOf([[title, { text: 'Near', fontSize: 24 }, 'Body']])).flatMap(elementsOfArea);
  const suggested = (mode: 'studio' | 'updoc') => suggestRule([elements[0]!], { elements, sourceType: 'pdf', mode });

  test('tests size, font without its subset, colour, label and position, as UpDoc does', () => {
    expect(suggested('updoc')).toEqual({
      role: 'price-from-9',
      conditions: [
        when('fontSizeEquals', 28),
        when('fontNameContains', 'Lato-Bold'),
        when('colorEquals', '#112233'),
        when('textBeginsWith', 'Price:'),
        { type: 'positionFirst' },
      ],
    });
  });

  test('F26 in studio mode it takes a 30 pt title too, and stops short of the next size down', () => {
    const { conditions } = suggested('studio');
    expect(conditions![0]).toEqual(when('fontSizeRange', { min: 26, max: 31.4 }));
    const workflow = workflowOf({ mode: 'studio', rules: [rule('Title', conditions!)] });
    expect(run(workflow, [{ ...title, fontSize: 30, fontName: 'GHIJKL+Lato-Bold' }]).sections).toHaveLength(1);
  });
});

describe('areas and sections', () => {
  const sectionPattern = { conditions: [when('fontSizeAbove', 11)] };
  const withAreas = (workflow: Workflow, ...names: string[]) => ({
    ...workflow,
    areaTemplate: withDefaults(AreaTemplateFile, { areas: names.map((name) => ({ name, page: 1, sectionPattern })) }),
  });

  test('F16 renaming an area carries its rules, section pattern, exclusion and untitled sections along', () => {
    const before = withAreas(
      workflowOf({
        rules: [rule('Price', [when('textContains', '£')])],
        mappings: [mapping('preamble-main-p1-2.content', 'a')],
      }),
      'Main',
    );
    before.source.excludedAreas = ['main'];
    const { source, areaTemplate, map } = edited(before, (draft) => renameArea(draft, 0, 'Side panel'));
    expect(source.areaRules).toEqual({ 'side-panel': before.source.areaRules!.main });
    expect(source.excludedAreas).toEqual(['side-panel']);
    expect(areaTemplate!.areas[0]).toMatchObject({ name: 'Side panel', sectionPattern });
    expect(map.mappings[0]!.source).toBe('preamble-side-panel-p1-2.content');
  });

  test('an area that shared its name leaves the rules with the others', () => {
    const before = withAreas(workflowOf({ rules: [rule('Price', [when('textContains', '£')])] }), 'Main', 'Main');
    expect(edited(before, (draft) => renameArea(draft, 1, 'Other')).source.areaRules).toEqual(before.source.areaRules);
  });

  test('F28 the include toggle works on a section without a heading', () => {
    const workflow = workflowOf({ fields: { text: 'text' }, mappings: [mapping('preamble-main-p1.content', 'text')] });
    const { shaped, values } = run(workflow, ['No heading here']);
    expect(values).toEqual({ text: 'No heading here' });
    const without = edited(workflow, (draft) => setIncluded(draft, sectionsOf(shaped), false));
    expect(run(without, ['No heading here']).values).toEqual({});
    expect(
      run(
        edited(without, (draft) => setIncluded(draft, sectionsOf(shaped), true)),
        ['Back'],
      ).values,
    ).toEqual({ text: 'Back' });
  });
});

describe('fields by hand', () => {
  const workflow = workflowOf({ fields: { price: 'number', note: 'text' }, mappings: [mapping('a.content', 'price')] });

  test('mappings follow a new alias, and go with a deleted field', () => {
    expect(edited(workflow, (draft) => setAlias(draft, '/price', 'cost')).map.mappings[0]!.destinations).toEqual([
      { target: 'cost' },
    ]);
    expect(edited(workflow, (draft) => removeFields(draft, ['/price'])).map.mappings).toEqual([]);
    expect(() => edited(workflow, (draft) => setAlias(draft, '/price', 'Note'))).toThrow(
      'Another field has the alias Note.',
    );
  });

  test('a report names what was added, removed and changed', () => {
    const after = edited(workflow, (draft) => {
      addField(draft, 'Price', 'text');
      addBlock(draft, 'Day');
      removeFields(draft, ['/note']);
      draft.destination.fields[0]!.mandatory = true;
    });
    expect(after.destination.fields.map(({ alias }) => alias)).toEqual(['price', 'price2']);
    expect(
      fieldChanges(workflow.destination, after.destination).map((change) => Object.values(change).join(' ')),
    ).toEqual([
      'Removed note',
      'Changed price is now required',
      'Added Price',
      'Added Day › Heading',
      'Added Day › Text',
    ]);
  });
});
