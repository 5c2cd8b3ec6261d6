import { expect, test } from 'vitest';
import { loadWorkflow } from '../../main/workspace/load-workflow';
import { newWorkflow } from '../new-workflow';
import { labelOfTarget, mappedTargets, targetsOf } from '../targets';
import { addBlock, addField } from './destination';
import { addMapping } from './mappings';
import { moveFields, strandedFields, suggestMoves } from './move-fields';

function handMade() {
  const workflow = newWorkflow({ name: 'Tours', sourceType: 'pdf' });
  for (const [label, type] of Object.entries({ Title: 'text', Price: 'number', Weather: 'text', Photo: 'mediaPicker' }))
    addField(workflow, label, type);
  addBlock(workflow, 'Day');
  for (const target of targetsOf(workflow.destination))
    addMapping(workflow, { source: `${target.property.alias}.content` }, target, Boolean(target.block));
  Object.assign(workflow.studio!, { nameField: 'title', lessons: [{ sample: 'a', target: 'price', text: '9' }] });
  return workflow;
}

async function onBlueprint() {
  const before = handMade();
  const { destination } = (await loadWorkflow('workflows/walkingTourPdf')).workflow;
  const after = { ...structuredClone(before), destination };
  return { before, after, stranded: strandedFields(before, after) };
}

test('fields that were named by hand move to a blueprint’s fields of like name', async () => {
  const { before, after, stranded } = await onBlueprint();
  moveFields(after, stranded, suggestMoves(stranded, before));
  expect(mappedTargets(after).map(labelOfTarget)).toEqual(['Page title', 'Price from', 'Day › Heading', 'Day › Text']);
  expect(after.studio).toMatchObject({ nameField: 'pageTitle', lessons: [{ target: 'priceFrom' }] });
  expect(after.map.mappings.at(-1)?.destinations[0]?.repeat).toBe(true);
  expect(strandedFields(before, after).map(({ target }) => target.property.label)).toEqual(['Weather', 'Photo']);
});

test('a picture can move only to a media picker, and a repeated value only into a block', async () => {
  const { stranded } = await onBlueprint();
  const choicesOf = (label: string) => stranded.find(({ target }) => target.property.label === label)!.choices;
  expect(new Set(choicesOf('Photo').map(({ property }) => property.type))).toEqual(new Set(['mediaPicker']));
  expect(new Set(choicesOf('Heading').map(({ block }) => Boolean(block)))).toEqual(new Set([true]));
});

test('nothing is moved unasked to a field that was already there', () => {
  const before = handMade();
  addField(before, 'Page title', 'text');
  const after = structuredClone(before);
  after.destination.fields.shift();
  const stranded = strandedFields(before, after);
  expect(stranded.map(({ choices }) => choices.map(labelOfTarget))).toEqual([['Page title']]);
  expect(suggestMoves(stranded, before)).toEqual({});
});
