import { useCallback, useMemo } from 'react';
import type { Problem } from '../../shared/problem';
import type { SiteBlueprint } from '../../shared/site';
import { sameText } from '../../shared/slug';
import type { WorkflowSummary } from '../../shared/workflow-summary';
import { call } from '../api/studio';
import { useSite } from '../state/site-store';
import { useReply } from '../state/use-reply';
import { useWorkflow } from '../state/workflow-store';
import { useWorkspace } from '../state/workspace-store';

/** A blueprint that may go under the chosen parent, with the complete workflows that fill it. */
export interface Offered extends SiteBlueprint {
  workflows: WorkflowSummary[];
}

/** `offered` is absent until a parent is chosen and the site has answered. */
export function useOffered(siteId: string): { blueprintIds: string[]; offered?: Offered[]; failure?: Problem } {
  const listed = useWorkspace((state) => state.view?.workflows);
  const alias = useWorkflow((state) => state.alias);
  const openBlueprintId = useWorkflow((state) => state.workflow?.destination.blueprintId);
  const workflows = useMemo(
    () =>
      (listed ?? [])
        .map((one) => (one.alias === alias && openBlueprintId ? { ...one, blueprintId: openBlueprintId } : one))
        .filter(({ isComplete, blueprintId }) => isComplete && blueprintId),
    [listed, alias, openBlueprintId],
  );
  const parentId = useSite((state) => (state.parent ? state.parent.id : undefined));
  const allowed = useReply(
    useCallback(
      async () => (parentId === undefined ? undefined : call('sites.blueprintsUnder', { siteId, parentId })),
      [siteId, parentId],
    ),
  );

  const blueprintIds = [...new Set(workflows.flatMap(({ blueprintId }) => blueprintId ?? []))];
  if (!allowed?.ok) return { blueprintIds, failure: allowed?.problem };
  const offered = allowed.value
    ?.map((blueprint) => ({
      ...blueprint,
      workflows: workflows.filter(({ blueprintId }) => sameText(blueprintId, blueprint.id)),
    }))
    .filter((blueprint) => blueprint.workflows.length > 0);
  return { blueprintIds, offered };
}
