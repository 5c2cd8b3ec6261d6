import { replaceEqualDeep } from '@tanstack/query-core';
import { useEffect, useState } from 'react';
import { shallow } from 'zustand/shallow';
import { allPlacedRules } from '../../shared/area-rules';
import type { Explanation } from '../../shared/explanation';
import { call } from '../api/studio';
import { requestAbout } from '../state/evaluation-request';
import { useEvaluation } from '../state/evaluation-store';
import { latestOnly } from '../state/latest';

/** All that an explanation follows from. An edit of the rule's name, format or replacements changes none of it. */
function groundsOf(ruleId: string, { evaluated, evaluation }: ReturnType<typeof useEvaluation.getState>): unknown[] {
  const rule = evaluated && allPlacedRules(evaluated.source).find(({ id }) => id === ruleId)?.rule;
  return [evaluation?.detection, evaluation?.shaped.matches, rule?.conditions, rule?.exceptions, rule?.take];
}

/** It follows the evaluation outside React, so that the form is rendered again only for a different answer. */
export function useExplanation(ruleId: string, elementId: string | undefined): Explanation | null {
  const [explanation, setExplanation] = useState<Explanation | null>(null);
  useEffect(() => {
    if (!elementId) return;
    const latest = latestOnly();
    let [shown, isWanted]: [Explanation | null | undefined, boolean] = [undefined, true];
    const explain = (): void => {
      const { evaluated, subjectId } = useEvaluation.getState();
      if (!evaluated || !subjectId) return;
      void latest(
        () => call('authoring.explain', { ...requestAbout(evaluated, subjectId), ruleId, elementId }),
        (reply) => {
          const next = replaceEqualDeep(shown, reply.ok ? reply.value : null);
          if (isWanted && next !== shown) setExplanation((shown = next));
        },
      );
    };
    explain();
    const stop = useEvaluation.subscribe(
      (now, before) => shallow(groundsOf(ruleId, now), groundsOf(ruleId, before)) || explain(),
    );
    return () => {
      isWanted = false;
      stop();
    };
  }, [ruleId, elementId]);
  return elementId ? explanation : null;
}
