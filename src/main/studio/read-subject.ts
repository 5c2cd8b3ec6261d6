import { STORED_SOURCE_PREFIX, type EvaluationRequest } from '../../shared/api/authoring';
import { areasOf, elementsOfArea } from '../../shared/element';
import { modeOf, sourceTypeOf } from '../../shared/workflow';
import type { ParsedSource } from '../extract/parsed-source';
import { loadStoredDetection } from '../workspace/stored-elements';
import type { Context } from './context';
import { readingOf, type Reading } from './evaluate';
import { parseFor } from './source-values';
import { workflowFolder } from './workflow-folder';

/** Reading and hashing a long PDF again would take a third of each edit's time. */
const onScreen = new WeakMap<Context, { key: string; input: Reading['input']; parsed: ParsedSource }>();

/** The document that an editor shows: a source, or the elements that its workflow stores. */
export async function readSubject(
  context: Context,
  { workflow, sourceId, readingId }: EvaluationRequest,
): Promise<Reading> {
  if (!sourceId.startsWith(STORED_SOURCE_PREFIX)) {
    const key = [readingId, sourceId, modeOf(workflow), sourceTypeOf(workflow)].join(' ');
    const known = onScreen.get(context);
    if (known?.key === key) return readingOf(workflow, known.input, known.parsed);
    const input = await context.sources.read(sourceId);
    const parsed = await parseFor(workflow, input, context.parser);
    if (readingId) onScreen.set(context, { key, input: { name: input.name, url: input.url }, parsed });
    return readingOf(workflow, input, parsed);
  }
  const folder = await workflowFolder(context.workspace.folder, sourceId.slice(STORED_SOURCE_PREFIX.length));
  const detection = await loadStoredDetection(folder);
  return {
    input: { name: workflow.areaTemplate?.sourceFile || 'the stored sample' },
    type: sourceTypeOf(workflow),
    detected: { value: detection, problems: [] },
    strategies: { value: [], problems: [] },
    elements: () => areasOf(detection).flatMap(elementsOfArea),
    problems: [],
  };
}
