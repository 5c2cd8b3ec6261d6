import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AuthoringCalls } from '../../../shared/api/authoring';
import type { WorkflowOnSource } from '../../../shared/api/sources';
import type { AreaDetection } from '../../../shared/element';
import { Failure } from '../../../shared/problem';
import { sectionsOf } from '../../../shared/section';
import { isUrl, openSource } from '../../extract/open-source';
import type { ParsedSource } from '../../extract/parsed-source';
import { sniffType } from '../../extract/sniff-type';
import { suggestAreas } from '../../shape/areas/suggest-areas';
import { explain } from '../../shape/explain';
import { shape } from '../../shape/shape';
import { keepSample } from '../../workspace/keep-sample';
import type { Context, Handlers } from '../context';
import { evaluateReading, offerOf } from '../evaluate';
import { parseFor } from '../source-values';
import { evaluationView } from '../evaluation-view';
import { readSubject } from '../read-subject';
import { transformSteps } from '../transform-steps';

const detectionIds = new WeakMap<AreaDetection, string>();

export function authoringCalls(context: Context): Handlers<AuthoringCalls> {
  const { sources, parser, capabilities } = context;
  const fetches = new Map<string, AbortController>();
  let fetchedFolder: Promise<string> | undefined;
  context.chores.afterwards(async () => fetchedFolder && rm(await fetchedFolder, { recursive: true, force: true }));

  const parse = async ({ workflow, sourceId }: WorkflowOnSource): Promise<ParsedSource> =>
    parseFor(workflow, await sources.read(sourceId), parser);

  return {
    async 'authoring.evaluate'({ knownDetectionId, ...subject }) {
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

    'authoring.explain': async ({ ruleId, elementId, ...subject }) =>
      explain(subject.workflow, (await readSubject(context, subject)).detected.value, ruleId, elementId),

    async 'authoring.countMatches'(subject) {
      const { matches } = shape((await readSubject(context, subject)).detected.value, subject.workflow).value;
      const counts = new Map<string, number>();
      for (const id of Object.values(matches).flat()) counts.set(id, (counts.get(id) ?? 0) + 1);
      return Object.fromEntries(counts);
    },

    async 'authoring.transformSteps'({ mappingIndex, destinationIndex, ...subject }) {
      const reading = await readSubject(context, subject);
      const offer = offerOf(reading, sectionsOf(shape(reading.detected.value, subject.workflow).value));
      return transformSteps(subject.workflow, offer, mappingIndex, destinationIndex);
    },

    'authoring.suggestAreas': async ({ page, ...subject }) => suggestAreas(await parse(subject), page),

    async 'authoring.containers'(subject) {
      const parsed = await parse(subject);
      return parsed.type === 'web' ? parsed.containers : [];
    },

    'authoring.safePage': async ({ sourceId }) =>
      (await import('../page-of-source')).pageOfSource(await sources.read(sourceId), parser),

    'authoring.picture': async ({ sourceId, ref }) =>
      parser.picture(await sources.read(sourceId), ref, { mode: 'studio' }),

    'authoring.typeOf': async ({ sourceId }) => sniffType(await sources.read(sourceId)),

    async 'authoring.fetch'({ url }) {
      // Anything else would be taken for a path.
      if (!isUrl(url))
        throw new Failure('url-invalid', `“${url}” is not an address: it must start with https:// or http://.`);
      const stopper = new AbortController();
      fetches.set(url, stopper);
      const input = await openSource(url, { fetch: capabilities.fetch, signal: stopper.signal }).finally(() =>
        fetches.delete(url),
      );
      return sources.addFile(
        await keepSample(await (fetchedFolder ??= mkdtemp(join(tmpdir(), 'updoc-fetched-'))), input),
      );
    },

    'authoring.cancel'({ name }) {
      fetches.get(name)?.abort();
      parser.cancel?.(name);
    },

    async 'authoring.unlock'({ sourceId, password }) {
      context.passwords.set((await sources.read(sourceId)).name, password);
    },
  };
}
