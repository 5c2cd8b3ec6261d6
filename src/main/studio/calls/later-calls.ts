import type { PublishingCalls } from '../../../shared/api/publishing';
import type { SiteCalls } from '../../../shared/api/sites';
import type { TeachingCalls } from '../../../shared/api/teaching';
import type { WorkflowCalls } from '../../../shared/api/workflows';
import type { Context, Handlers } from '../context';
import { publishingCalls } from './publishing';
import { siteCalls } from './sites';
import { teachingCalls } from './teaching';
import { workflowCalls } from './workflows';

export type LaterCalls = WorkflowCalls & SiteCalls & TeachingCalls & PublishingCalls;

/** The calls that a launch does not make. They bring most of the host's code, so it is loaded with the first of them. */
export const laterCalls = (context: Context): Handlers<LaterCalls> => ({
  ...workflowCalls(context),
  ...siteCalls(context),
  ...teachingCalls(context),
  ...publishingCalls(context),
});
