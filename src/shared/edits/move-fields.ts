import { LEAST_LIKENESS, likeness } from '../likeness';
import { resolveTargets, targetId, targetsOf, type Target } from '../targets';
import type { Workflow } from '../workflow';
import { redirectSettings } from './destination';
import { destinationFor, fieldsForParts, idOfTarget, linksByTarget, type LinkAddress } from './mappings';

/** A field of the old destination whose mappings lead nowhere in the new one. */
export interface Stranded {
  target: Target;
  links: LinkAddress[];
  /** The new destination's fields that could take them. */
  choices: Target[];
}

/** By the id of a stranded field, the id of the one that takes its place. */
export type Moves = Record<string, string | undefined>;

const canTake = ({ property: old }: Target, { property: { type } }: Target): boolean =>
  type !== 'unsupported' && (type === 'mediaPicker') === (old.type === 'mediaPicker');

/** `after` is `before` with another destination, and so has its mappings in the same order. */
export function strandedFields(before: Workflow, after: Workflow): Stranded[] {
  const [linked, taken] = [linksByTarget(before), linksByTarget(after)];
  const free = targetsOf(after.destination).filter((target) => !taken.has(idOfTarget(target)));
  return targetsOf(before.destination).flatMap((target) => {
    const links = (linked.get(idOfTarget(target)) ?? []).filter(({ mappingIndex, destinationIndex }) => {
      const wanted = after.map.mappings[mappingIndex]?.destinations[destinationIndex];
      return wanted && resolveTargets(after.destination, wanted).length === 0;
    });
    const isRepeated = links.some(
      ({ mappingIndex, destinationIndex }) => after.map.mappings[mappingIndex]?.destinations[destinationIndex]?.repeat,
    );
    const choices = free.filter((choice) => canTake(target, choice) && (choice.block || !isRepeated));
    return links.length > 0 ? [{ target, links, choices }] : [];
  });
}

const nameOf = ({ property }: Target): string => property.label || property.alias;

const partIn = ({ block, property }: Target): string | undefined =>
  block && Object.entries(fieldsForParts(block)).find(([, alias]) => alias === property.alias)?.[0];

function fitOf(old: Target, choice: Target): number {
  const byName = likeness(nameOf(old), nameOf(choice));
  const sameType = old.property.type === choice.property.type ? 1 : 0.9;
  if (!choice.block) return old.block ? 0 : byName * sameType;
  // A field of the page may have become a block of its own, as "Included" does in "What's included".
  if (!old.block) return partIn(choice) === 'content' ? 0.9 * likeness(nameOf(old), choice.block.label) : 0;
  const part = partIn(old);
  return likeness(old.block.label, choice.block.label) * (part && part === partIn(choice) ? 1 : byName);
}

/** By name alone, and only to fields that are new: one that was there and left unmapped was left so on purpose. */
export function suggestMoves(stranded: Stranded[], before: Workflow): Moves {
  const used = new Set(targetsOf(before.destination).map(idOfTarget));
  const moves: Moves = {};
  const pairs = stranded.flatMap(({ target, choices }) =>
    choices.map((choice) => ({ from: idOfTarget(target), to: idOfTarget(choice), fit: fitOf(target, choice) })),
  );
  for (const { from, to, fit } of pairs.sort((a, b) => b.fit - a.fit)) {
    if (fit < LEAST_LIKENESS || moves[from] || used.has(to)) continue;
    moves[from] = to;
    used.add(to);
  }
  return moves;
}

/** The mappings, lessons and settings that named each stranded field now name the one that it moves to. */
export function moveFields(draft: Workflow, stranded: Stranded[], moves: Moves): void {
  const { map, studio } = draft;
  for (const { target, links, choices } of stranded) {
    const id = idOfTarget(target);
    const successor = choices.find((choice) => idOfTarget(choice) === moves[id]);
    if (!successor) continue;
    const address = destinationFor(successor);
    for (const { mappingIndex, destinationIndex } of links) {
      const wanted = map.mappings[mappingIndex]?.destinations[destinationIndex];
      if (!wanted) continue;
      delete wanted.blockKey;
      delete wanted.contentTypeKey;
      Object.assign(wanted, address);
    }
    for (const lesson of studio?.lessons ?? []) {
      if (targetId(lesson.target, lesson.blockKey) !== id) continue;
      lesson.target = address.target;
      lesson.blockKey = address.blockKey;
    }
    redirectSettings(draft, target, successor.block ? null : address.target);
  }
}
