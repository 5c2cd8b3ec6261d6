import { useMemo } from 'react';
import { uniqueProblems, type Problem } from '../../shared/problem';
import { useEvaluation } from './evaluation-store';
import { useWorkflow } from './workflow-store';

/** Those of the workflow's files, and those that the document on screen brings out. */
export function useProblems(): Problem[] {
  const inFiles = useWorkflow((state) => state.problems);
  const failure = useEvaluation((state) => state.failure);
  const inSample = useEvaluation((state) => state.evaluation?.problems);
  return useMemo(
    () => uniqueProblems([...(failure ? [failure] : []), ...inFiles, ...(inSample ?? [])]),
    [failure, inFiles, inSample],
  );
}
