import { replaceEqualDeep } from '@tanstack/query-core';
import type { EvaluationRequest } from '../../shared/api/authoring';
import type { SourceHandle } from '../../shared/api/sources';
import type { StoredSection, TransformFile } from '../../shared/files/transform-file';
import type { Workflow } from '../../shared/workflow';
import { oncePer } from './once-per';
import { useSamples } from './sample-store';

const statesOf = (sections: StoredSection[]): StoredSection[] =>
  sections.map(({ Id, StableKey, Included, SortOrder }) => ({ Id, StableKey, Included, SortOrder }) as StoredSection);

let lastStates: TransformFile | undefined;

/**
 * The stored sections are most of a long document's workflow, and an evaluation reads only their keys and state.
 * While those are the same, so is this object.
 */
const withStatesOnly = oncePer(({ Version, Areas }: TransformFile): TransformFile => {
  const states = Areas.map((area) => ({
    ...area,
    Groups: area.Groups.map((group) => ({ ...group, Sections: statesOf(group.Sections) })),
    Sections: statesOf(area.Sections),
  }));
  return (lastStates = replaceEqualDeep(lastStates, { Version, Areas: states }));
});

/** The current sample is a new object whenever its file may have changed. */
const readingIdOf = oncePer<SourceHandle, string>(() => crypto.randomUUID());

/** All of a workflow that an evaluation depends on. */
export const essenceOf = (workflow: Workflow): Workflow => ({
  ...workflow,
  transform: workflow.transform && withStatesOnly(workflow.transform),
});

/** What every call about the document on screen starts from. */
export function requestAbout(workflow: Workflow, subjectId: string): EvaluationRequest {
  const { current } = useSamples.getState();
  return {
    workflow: essenceOf(workflow),
    readingId: current?.id === subjectId ? readingIdOf(current) : undefined,
    sourceId: subjectId,
  };
}
