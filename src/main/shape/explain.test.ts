import { expect, test } from 'vitest';
import { detectionOf, rule, when, workflowOf } from '../../../test/support/workflows';
import { explain } from './explain';

const workflow = workflowOf({
  mode: 'studio',
  rules: [
    rule('Notes', [when('textContains', 'note')], { exclude: true }),
    rule('Price', [when('textContains', '£'), when('fontSizeBelow', 11), when('segment'), when('number')], {
      take: 'first',
      exceptions: [when('textContains', 'deposit')],
    }),
    rule('Any', [when('fontSizeAbove', 1)]),
  ],
});
const detection = detectionOf([['£9', 'Free', '£1 deposit', '£12', 'A note']], { mode: 'studio' });

test.each([
  ['id-Price', 'e1', 'taken', [true, true], [false]],
  ['id-Price', 'e2', 'failed', [false, true], [false]],
  ['id-Price', 'e3', 'excepted', [true, true], [true]],
  ['id-Price', 'e4', 'passedOver', [true, true], [false]],
  ['id-Any', 'e5', 'claimed', [true], []],
])('%s on %s is %s', (ruleId, elementId, verdict, conditions, exceptions) => {
  expect(explain(workflow, detection, ruleId, elementId)).toMatchObject({
    verdict,
    conditions: conditions.map((holds) => ({ holds })),
    exceptions: exceptions.map((holds) => ({ holds })),
  });
});

test('an element outside the rule’s area has no explanation', () => {
  expect(explain(workflow, detectionOf([['£9']], { name: 'Other' }), 'id-Price', 'e1')).toBeNull();
});
