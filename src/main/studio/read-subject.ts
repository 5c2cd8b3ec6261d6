import { STORED_SOURCE_PREFIX } from '../../shared/api/authoring';
import type { WorkflowOnSource } from '../../shared/api/sources';
import { areasOf, elementsOfArea } from '../../shared/element';
import { sourceTypeOf } from '../../shared/workflow';
import { loadStoredDetection } from '../workspace/stored-elements';
import type { Context } from './context';
import { parseFor, readingOf, type Reading } from './evaluate';
import { workflowFolder } from './workflow-folder';

/** The document that an editor shows: a source, or the elements that its workflow stores. */
export async function readSubject(context: Context, { workflow, sourceId }: WorkflowOnSource): Promise<Reading> {
  if (!sourceId.startsWith(STORED_SOURCE_PREFIX)) {
    const input = await context.sources.read(sourceId);
    return readingOf(workflow, input, await parseFor(workflow, input, context.parser));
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
