import { idOfTarget, linksByTarget } from '../../shared/edits/mappings';
import { LEAST_LIKENESS, likeness } from '../../shared/likeness';
import { SOURCE_FILE } from '../../shared/mapping-source';
import { targetsOf, type Target } from '../../shared/targets';
import type { Workflow } from '../../shared/workflow';
import type { Offer, OfferedPart } from './offers';
import { partFor, suitsField } from './place-offer';

export interface Suggestion {
  offer: Offer;
  part: OfferedPart;
  target: Target;
  reason: string;
}

const LONGEST_LINE = 120;

function fitsType(part: OfferedPart, target: Target): boolean {
  const { type } = target.property;
  if (type === 'mediaPicker') return suitsField(part, target);
  if (type === 'unsupported' || part.source === SOURCE_FILE || part.text === '') return false;
  if (type === 'number' || type === 'date') return /\d/.test(part.text) && part.text.length < LONGEST_LINE;
  return type === 'richText' || type === 'textArea' || part.text.length < LONGEST_LINE;
}

function scored(offer: Offer, target: Target, isFirst: boolean): (Suggestion & { score: number })[] {
  const { property, block } = target;
  const part = partFor(offer, target);
  if (!part || !fitsType(part, target)) return [];
  const own = [property.label ?? '', property.alias];
  const isBlockHeading = block && /title|heading/i.test(property.alias);
  if (isBlockHeading && part.part !== 'title') return [];
  const names = block ? [block.label, ...own.map((name) => `${block.label} ${name}`)] : own;
  const score = Math.max(
    ...names.flatMap((name) => [likeness(name, offer.label), 0.9 * likeness(name, offer.groupName ?? '')]),
  );
  if (score >= LEAST_LIKENESS) return [{ offer, part, target, score, reason: 'The names are alike' }];
  const byType = (reason: string): (Suggestion & { score: number })[] => [{ offer, part, target, score: 0.1, reason }];
  if (block) return [];
  if (isFirst && /title/i.test(property.alias)) return byType('It comes first in the document');
  if (property.type !== 'mediaPicker') return [];
  const wantsFile = /file|brochure|download|pdf|document|attachment/i.test(own.join(' '));
  return wantsFile === (part.source === SOURCE_FILE)
    ? byType(wantsFile ? 'The field takes a file' : 'The field takes a picture')
    : [];
}

/** At most one for each field that nothing fills, and no part twice. */
export function suggestMappings(workflow: Workflow, offers: Offer[]): Suggestion[] {
  const filled = linksByTarget(workflow);
  const targets = targetsOf(workflow.destination).filter((target) => !filled.has(idOfTarget(target)));
  const used = new Set<unknown>(workflow.map.mappings.map(({ source }) => source));
  const first = offers.find(({ kind }) => kind === 'section');
  return targets
    .flatMap((target) => offers.flatMap((offer) => scored(offer, target, offer === first)))
    .sort((a, b) => b.score - a.score)
    .filter(({ part, target }) => !used.has(part.source) && !used.has(target) && used.add(part.source).add(target))
    .sort((a, b) => targets.indexOf(a.target) - targets.indexOf(b.target));
}
