import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { SaveRequest, SaveResult } from '../../../shared/api/workspace';
import type { AreaDetection } from '../../../shared/element';
import type { SampleExtraction } from '../../../shared/extraction';
import { modeOf, SAMPLES_FOLDER, type Workflow } from '../../../shared/workflow';
import { toSampleExtraction } from '../../extract/sample-extraction';
import { shape } from '../../shape/shape';
import { FolderStore } from '../../workspace/folder-store';
import { parseJsonObject } from '../../workspace/json-text';
import { DERIVED_PATHS } from '../../workspace/layout';
import { listSamples, summaryOf } from '../../workspace/list-workflows';
import { saveWorkflow, type SaveExtras } from '../../workspace/save-workflow';
import { loadStoredDetection } from '../../workspace/stored-elements';
import { validateWorkflow } from '../../workspace/validate';
import { adoptSample } from '../adopt-sample';
import { detectOnce } from '../detect-once';
import { parseFor } from '../source-values';
import { openSample } from '../source-shelf';
import { workflowFolder } from '../workflow-folder';
import type { TaskContext } from './tasks';

interface Reference {
  detection: AreaDetection;
  derived?: SaveExtras['derived'];
}

/** The same sample keeps its date and its place in the site's media, so that the file changes only with its text. */
function withStoredOrigin(folder: string, fresh: SampleExtraction): SampleExtraction {
  const stored = FolderStore.open(folder).find(DERIVED_PATHS.sampleExtraction);
  const { source } = (stored ? parseJsonObject(stored.text, stored.path) : {}) as Partial<SampleExtraction>;
  if (source?.fileName !== fresh.source.fileName) return fresh;
  return { ...fresh, source: { ...fresh.source, mediaKey: source.mediaKey, extractedDate: source.extractedDate } };
}

/** Always the same sample, whichever is on screen: mappings are reconciled with it, and must not drift. */
async function referenceOf({ workspace, parser }: TaskContext, folder: string, workflow: Workflow): Promise<Reference> {
  const names = await listSamples(folder);
  const named = [workflow.studio?.sample, workflow.areaTemplate?.sourceFile, names[0]];
  const name = named.find((one) => one && names.includes(one));
  if (!name) return { detection: loadStoredDetection(folder) };

  const input = await openSample(workspace, join(folder, SAMPLES_FOLDER, name));
  const parsed = await parseFor(workflow, input, parser);
  const detection = detectOnce(parsed, workflow).value;
  if (modeOf(workflow) === 'studio') return { detection };
  const sampleExtraction = withStoredOrigin(folder, toSampleExtraction(parsed, input, workflow.source.pages));
  return { detection, derived: { areaDetection: detection, sampleExtraction } };
}

/** Saves what the window edited, with the sample's sections as they now are. */
export async function saveEdit(context: TaskContext, request: SaveRequest): Promise<SaveResult> {
  const { alias, workflow, baseRevision, texts } = request;
  const folder = await workflowFolder(context.workspace, alias);
  // An edit is saved even when there is no sample, or it cannot be read.
  const reference = await referenceOf(context, folder, workflow).catch(() => null);
  const fresh = reference ? adoptSample(workflow, { shaped: shape(reference.detection, workflow).value }) : workflow;
  const adopted: Partial<Workflow> = {
    ...(!isDeepStrictEqual(fresh.transform, workflow.transform) && { transform: fresh.transform }),
    ...(!texts?.map && !isDeepStrictEqual(fresh.map, workflow.map) && { map: fresh.map }),
  };
  const saved = { ...workflow, ...adopted };
  const revision = await saveWorkflow(folder, saved, baseRevision ?? undefined, { texts, derived: reference?.derived });
  const problems = validateWorkflow(saved);
  return { revision, adopted, problems, summary: summaryOf(alias, { workflow: saved, problems, bundledTypes: [] }) };
}
