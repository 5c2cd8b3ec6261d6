import type { AuthoringCalls } from '../../../shared/api/authoring';
import { Failure } from '../../../shared/problem';
import { resolveTargets } from '../../../shared/targets';
import { modeOf, type Workflow } from '../../../shared/workflow';
import { resolveMarkup } from '../../content/render';
import { toText } from '../../content/to-text';
import { findSource, type Offer } from '../../map/find-source';
import { applyTransforms } from '../../map/transforms';

type Steps = ReturnType<AuthoringCalls['authoring.transformSteps']>;

/** A repeated block is shown by its first copy. */
export function transformSteps(
  workflow: Workflow,
  offer: Offer,
  mappingIndex: number,
  destinationIndex: number,
): Steps {
  const mapping = workflow.map.mappings[mappingIndex];
  const wanted = mapping?.destinations[destinationIndex];
  const pieces = mapping && findSource(workflow, offer, mapping)?.pieces;
  if (!wanted || !pieces) return { texts: [] };
  const blocks = wanted.repeat ? (pieces[0] ?? []) : pieces.flat();
  const isRichText = resolveTargets(workflow.destination, wanted)[0]?.property.type === 'richText';
  const transforms = wanted.transforms ?? [];
  const texts: string[] = [];
  try {
    for (let done = 0; done <= transforms.length; done++) {
      const result = applyTransforms(blocks, transforms.slice(0, done), { mode: modeOf(workflow), isRichText });
      texts.push(toText(resolveMarkup(result)));
    }
    return { texts };
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    return { texts, failure: thrown.message };
  }
}
