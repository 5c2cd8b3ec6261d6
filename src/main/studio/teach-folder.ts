import { basename, dirname, join, resolve } from 'node:path';
import { newWorkflow } from '../../shared/new-workflow';
import { Failure, type Outcome, type Problem } from '../../shared/problem';
import { modeOf, SAMPLES_FOLDER, type Workflow } from '../../shared/workflow';
import { expandSources, openSource } from '../extract/open-source';
import type { Parser } from '../extract/parsed-source';
import { sniffType } from '../extract/sniff-type';
import type { SourceInput } from '../extract/source-input';
import { keepSample, sampleNameFor } from '../workspace/keep-sample';
import { isWorkflowFolder, listSamples } from '../workspace/list-workflows';
import { loadWorkflow } from '../workspace/load-workflow';
import { saveWorkflow } from '../workspace/save-workflow';
import { parseFor, type EvaluateOptions } from './source-values';
import { readSamples, teachWorkflow, type ReadSample } from './teach-workflow';

export interface FolderTeaching extends EvaluateOptions {
  /** The documents that lessons are about. They are kept as samples. */
  sources: string[];
  /** More documents to choose rules by, which are not kept. */
  samples?: string[];
  locale?: string;
  /** Gives the workflow its lessons. `sources` come in the same order, under their names as samples. */
  addLessons(workflow: Workflow, sources: ReadSample[]): Outcome<Workflow> | Promise<Outcome<Workflow>>;
}

/** A workflow that has no rules yet loses nothing by changing its mode. */
function inStudioMode(workflow: Workflow, { studio }: Workflow): Workflow {
  if (modeOf(workflow) === 'studio') return workflow;
  if (workflow.map.mappings.length > 0 || Object.keys(workflow.source.areaRules ?? {}).length > 0) {
    throw new Failure(
      'needs-studio-mode',
      'Teaching needs studio mode, and this workflow has rules for updoc mode: switch its mode in the studio first.',
    );
  }
  return { ...workflow, studio: studio && { ...studio, ...workflow.studio, mode: 'studio' } };
}

/** Teaches the workflow in a folder, which is made if it is new. Nothing is written unless teaching comes to an end. */
export async function teachFolder(
  location: string,
  parser: Parser,
  teaching: FolderTeaching,
): Promise<Outcome<Workflow>> {
  const folder = resolve(location);
  const samplesFolder = join(folder, SAMPLES_FOLDER);
  const inputs: SourceInput[] = [];
  for (const source of teaching.sources) inputs.push(await openSource(source));
  const loaded = isWorkflowFolder(folder) ? await loadWorkflow(folder) : undefined;
  const blank = newWorkflow({
    name: basename(folder),
    alias: basename(folder),
    sourceType: sniffType(inputs[0] as SourceInput),
  });
  const opened = inStudioMode(loaded?.workflow ?? blank, blank);
  const workflow =
    teaching.locale && opened.studio ? { ...opened, studio: { ...opened.studio, locale: teaching.locale } } : opened;

  const names = new Map<string, Uint8Array>();
  const given: ReadSample[] = [];
  for (const input of inputs) {
    const name = await sampleNameFor(samplesFolder, input, names);
    names.set(name, input.bytes);
    given.push({ name, parsed: await parseFor(workflow, input, parser, teaching) });
  }
  const withLessons = await teaching.addLessons(workflow, given);

  const problems: Problem[] = [...withLessons.problems];
  const kept = (await listSamples(folder)).filter((name) => !names.has(name)).map((name) => join(samplesFolder, name));
  const extra = (await expandSources(teaching.samples ?? [], sniffType(inputs[0] as SourceInput))).filter(
    (path) => !names.has(basename(path)) && dirname(resolve(path)) !== samplesFolder,
  );
  const others = await readSamples(
    withLessons.value,
    [...kept, ...extra].map((path) => ({ name: basename(path), open: () => openSource(path) })),
    parser,
    teaching,
  );
  const taught = await teachWorkflow(withLessons.value, [...given, ...others.value]);

  for (const input of inputs) await keepSample(samplesFolder, input);
  await saveWorkflow(folder, taught.value, loaded?.revision);
  return { value: taught.value, problems: [...problems, ...others.problems, ...taught.problems] };
}
