import { randomUUID } from 'node:crypto';
import type { AuthoringCalls, EvaluationRequest } from '../../../shared/api/authoring';
import type { SourceCalls, WorkflowOnSource } from '../../../shared/api/sources';
import type { AreaDetection } from '../../../shared/element';
import { sectionsOf } from '../../../shared/section';
import type { ParsedSource } from '../../extract/parsed-source';
import { suggestAreas } from '../../shape/areas/suggest-areas';
import { explain } from '../../shape/explain';
import { shape } from '../../shape/shape';
import { evaluateReading, offerOf } from '../evaluate';
import { parseFor } from '../source-values';
import { changedParts } from './evaluation-parts';
import { evaluationView } from './evaluation-view';
import { readSource, readSubject } from './read-subject';
import type { TaskContext, Tasks } from './tasks';
import { transformSteps } from './transform-steps';

type HostCall = 'authoring.typeOf' | 'authoring.fetch' | 'authoring.cancel' | 'authoring.unlock';
type DocumentTasks = Tasks<AuthoringCalls & SourceCalls, Exclude<keyof AuthoringCalls, HostCall> | 'sources.evaluate'>;

const detectionIds = new WeakMap<AreaDetection, string>();

const parse = async ({ read, parser }: TaskContext, { workflow, sourceId }: WorkflowOnSource): Promise<ParsedSource> =>
  parseFor(workflow, await read(sourceId), parser);

/** What the editors ask about one document. */
export const DOCUMENT_TASKS: DocumentTasks = {
  async 'authoring.evaluate'(context, { knownDetectionId, ...subject }) {
    const evaluation = evaluateReading(subject.workflow, await readSubject(context, subject));
    const { detection, shaped, ...view } = evaluationView(subject.workflow, evaluation);
    const detectionId = detectionIds.get(detection) ?? randomUUID();
    detectionIds.set(detection, detectionId);
    return {
      ...view,
      shapedJson: JSON.stringify(shaped),
      detectionId,
      ...(detectionId !== knownDetectionId && { detection }),
    };
  },

  async 'authoring.changes'(context, { requestJson, known, mostBlocks, hidesPreview }) {
    const subject = JSON.parse(requestJson) as EvaluationRequest;
    const evaluation = evaluateReading(subject.workflow, await readSubject(context, subject));
    return changedParts(evaluationView(subject.workflow, evaluation, mostBlocks), known, hidesPreview);
  },

  'sources.evaluate': async (context, { workflow, sourceId }) =>
    evaluationView(workflow, evaluateReading(workflow, await readSource(context, { workflow, sourceId }))),

  'authoring.explain': async (context, { ruleId, elementId, ...subject }) =>
    explain(subject.workflow, (await readSubject(context, subject)).detected.value, ruleId, elementId),

  async 'authoring.countMatches'(context, subject) {
    const { matches } = shape((await readSubject(context, subject)).detected.value, subject.workflow).value;
    const counts = new Map<string, number>();
    for (const id of Object.values(matches).flat()) counts.set(id, (counts.get(id) ?? 0) + 1);
    return Object.fromEntries(counts);
  },

  async 'authoring.transformSteps'(context, { mappingIndex, destinationIndex, ...subject }) {
    const reading = await readSubject(context, subject);
    const offer = offerOf(reading, sectionsOf(shape(reading.detected.value, subject.workflow).value));
    return transformSteps(subject.workflow, offer, mappingIndex, destinationIndex);
  },

  'authoring.suggestAreas': async (context, { page, ...subject }) => suggestAreas(await parse(context, subject), page),

  async 'authoring.containers'(context, subject) {
    const parsed = await parse(context, subject);
    return parsed.type === 'web' ? parsed.containers : [];
  },

  'authoring.safePage': async ({ read, parser }, { sourceId }) =>
    (await import('./page-of-source')).pageOfSource(await read(sourceId), parser),

  'authoring.picture': async ({ read, parser }, { sourceId, ref }) =>
    parser.picture(await read(sourceId), ref, { mode: 'studio' }),
};
