import type { AreaDetection } from '../../shared/element';
import type { Outcome } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { Attachment } from '../extract/attachment';
import type { ParsedSource } from '../extract/parsed-source';
import { detectAreas } from '../shape/areas/detect-areas';

const latest = new Attachment<ParsedSource, { settings: string; detected: Outcome<AreaDetection> }>();

/** The areas of a source, found again only when something that decides them has changed. Never change the result. */
export function detectOnce(parsed: ParsedSource, workflow: Workflow): Outcome<AreaDetection> {
  const { source, areaTemplate, studio } = workflow;
  const settings = JSON.stringify([source.pages, source.containerOverrides, areaTemplate, studio?.keepRunningText]);
  const known = latest.get(parsed);
  if (known?.settings === settings) return known.detected;
  const detected = detectAreas(parsed, workflow);
  latest.set(parsed, { settings, detected });
  return detected;
}
