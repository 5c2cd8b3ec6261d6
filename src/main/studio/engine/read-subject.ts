import { STORED_SOURCE_PREFIX, type EvaluationRequest } from '../../../shared/api/authoring';
import { areasOf, elementsOfArea } from '../../../shared/element';
import { modeOf, sourceTypeOf, type Workflow } from '../../../shared/workflow';
import type { ParsedSource } from '../../extract/parsed-source';
import { readingOf, type Reading } from '../evaluate';
import { parseFor } from '../source-values';
import type { TaskContext } from './tasks';

/** Reading and hashing a long PDF again would take a third of each edit's time. */
let onScreen: { key: string; input: Reading['input']; parsed: ParsedSource } | undefined;

export async function readSource(
  { read, parser }: TaskContext,
  { workflow, sourceId, readingId }: EvaluationRequest,
): Promise<Reading> {
  const key = [readingId, sourceId, modeOf(workflow), sourceTypeOf(workflow)].join(' ');
  if (onScreen?.key === key) return readingOf(workflow, onScreen.input, onScreen.parsed);
  const input = await read(sourceId);
  const parsed = await parseFor(workflow, input, parser);
  if (readingId) onScreen = { key, input: { name: input.name, url: input.url }, parsed };
  return readingOf(workflow, input, parsed);
}

async function readStored(workspace: string, alias: string, workflow: Workflow): Promise<Reading> {
  const [{ loadStoredDetection }, { workflowFolder }] = await Promise.all([
    import('../../workspace/stored-elements'),
    import('../workflow-folder'),
  ]);
  const detection = loadStoredDetection(await workflowFolder(workspace, alias));
  return {
    input: { name: workflow.areaTemplate?.sourceFile || 'the stored sample' },
    type: sourceTypeOf(workflow),
    detected: { value: detection, problems: [] },
    strategies: { value: [], problems: [] },
    elements: () => areasOf(detection).flatMap(elementsOfArea),
    problems: [],
  };
}

/** The document that an editor shows: a source, or the elements that its workflow stores. */
export const readSubject = (context: TaskContext, request: EvaluationRequest): Promise<Reading> =>
  request.sourceId.startsWith(STORED_SOURCE_PREFIX)
    ? readStored(context.workspace, request.sourceId.slice(STORED_SOURCE_PREFIX.length), request.workflow)
    : readSource(context, request);
