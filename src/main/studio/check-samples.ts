import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { SourceValues } from '../../shared/evaluation';
import type { PagePreview } from '../../shared/page-preview';
import { isError, problemOf } from '../../shared/problem';
import { NAME_TARGET, type FieldAddress, type SampleReport, type ValueChange } from '../../shared/sample-report';
import { mappedTargets, targetId } from '../../shared/targets';
import { SAMPLES_FOLDER, type Workflow } from '../../shared/workflow';
import { openSource } from '../extract/open-source';
import type { Parser } from '../extract/parsed-source';
import type { SourceInput } from '../extract/source-input';
import {
  approvable,
  listApproved,
  loadApproved,
  saveApproved,
  type ApprovedValues,
} from '../workspace/approved-values';
import { listSamples } from '../workspace/list-workflows';
import { valuesOf, type EvaluateOptions } from './source-values';

export function gapsOf(workflow: Workflow, { fields }: PagePreview): FieldAddress[] {
  const filled = new Set(fields.map(({ target, blockKey }) => targetId(target, blockKey)));
  return mappedTargets(workflow)
    .map(({ property, block }) => ({ target: property.alias, blockKey: block?.key }))
    .filter(({ target, blockKey }) => !filled.has(targetId(target, blockKey)));
}

function changesBetween(before: ApprovedValues, after: ApprovedValues): ValueChange[] {
  const byPlace = ({ name, fields }: ApprovedValues): Map<string, ApprovedValues['fields'][number]> =>
    new Map(
      [{ target: NAME_TARGET, value: name, text: name }, ...fields].map((field: ApprovedValues['fields'][number]) => [
        `${targetId(field.target, field.blockKey)}/${field.index}`,
        field,
      ]),
    );
  const [approved, current] = [byPlace(before), byPlace(after)];
  return [...new Map([...approved, ...current])].flatMap(([place, { target, blockKey, index }]) => {
    const [was, now] = [approved.get(place), current.get(place)];
    const [wasValue, nowValue] = [JSON.stringify(was?.value), JSON.stringify(now?.value)];
    // Compared as they are stored, where the order of keys means nothing.
    if (isDeepStrictEqual(JSON.parse(wasValue ?? 'null'), JSON.parse(nowValue ?? 'null'))) return [];
    // Where only the formatting differs, the text alone would show no change.
    const shown =
      was?.text === now?.text ? { was: wasValue, now: nowValue } : { was: was?.text ?? null, now: now?.text ?? null };
    return [{ target, blockKey, index, ...shown }];
  });
}

function reportOf(
  workflow: Workflow,
  sample: string,
  { preview, coverage, problems }: SourceValues,
  approved: ApprovedValues | null,
): SampleReport {
  const changes = approved ? changesBetween(approved, approvable(preview)) : [];
  const status = problems.some(isError)
    ? 'failed'
    : !approved
      ? 'unapproved'
      : changes.length > 0
        ? 'changed'
        : 'approved';
  return {
    sample,
    status,
    name: preview.name,
    fields: preview.fields,
    gaps: gapsOf(workflow, preview),
    changes,
    coverage,
    problems,
  };
}

export interface CheckOptions extends EvaluateOptions {
  /** Whether a sample's present values become its approved ones. */
  approves?: (sample: string) => boolean;
  open?: (sample: string) => Promise<SourceInput>;
}

/** Reads each sample and compares its values with the approved ones. One that fails stops no other. */
export async function checkSamples(
  folder: string,
  workflow: Workflow,
  parser: Parser,
  options: CheckOptions = {},
): Promise<SampleReport[]> {
  const { open = (sample) => openSource(join(folder, SAMPLES_FOLDER, sample)) } = options;
  const reports: SampleReport[] = [];
  for (const sample of new Set([...(await listSamples(folder)), ...(await listApproved(folder))])) {
    try {
      const evaluation = await valuesOf(workflow, await open(sample), parser, options);
      if (options.approves?.(sample) && !evaluation.problems.some(isError))
        await saveApproved(folder, sample, evaluation.preview);
      reports.push(reportOf(workflow, sample, evaluation, await loadApproved(folder, sample)));
    } catch (thrown) {
      reports.push({
        sample,
        status: 'failed',
        name: '',
        fields: [],
        gaps: [],
        changes: [],
        coverage: 0,
        problems: [problemOf(thrown)],
      });
    }
  }
  return reports;
}
