import { containersOf, type DestinationBlock, type DestinationFile } from './files/destination-file';
import { labelOfTarget, targetsOf, type Target } from './targets';

interface FieldChange {
  kind: 'Added' | 'Removed' | 'Changed';
  label: string;
  detail?: string;
}

/** Blocks are compared by their type and place, since a blueprint that is saved again gives them new keys. */
function byPlace(destination: DestinationFile): Map<string, Target> {
  const blocks = containersOf(destination).flatMap((container) => container.blocks);
  const placeOf = (block: DestinationBlock): string =>
    `${block.contentTypeAlias} ${blocks.filter(({ contentTypeAlias }) => contentTypeAlias === block.contentTypeAlias).indexOf(block)}`;
  return new Map(
    targetsOf(destination).map((target) => [
      `${target.block ? placeOf(target.block) : ''}/${target.property.alias}`,
      target,
    ]),
  );
}

export function fieldChanges(before: DestinationFile, after: DestinationFile): FieldChange[] {
  const [old, fresh] = [byPlace(before), byPlace(after)];
  const removed = [...old]
    .filter(([place]) => !fresh.has(place))
    .map(([, target]): FieldChange => ({ kind: 'Removed', label: labelOfTarget(target) }));
  const others = [...fresh].flatMap(([place, target]): FieldChange[] => {
    const [was, label, { type, mandatory }] = [old.get(place), labelOfTarget(target), target.property];
    if (!was) return [{ kind: 'Added', label }];
    const details = [
      labelOfTarget(was) !== label && `was called ${labelOfTarget(was)}`,
      was.property.type !== type && `was ${was.property.type}, is ${type}`,
      Boolean(was.property.mandatory) !== Boolean(mandatory) &&
        (mandatory ? 'is now required' : 'is no longer required'),
    ].filter(Boolean);
    return details.length > 0 ? [{ kind: 'Changed', label, detail: details.join('; ') }] : [];
  });
  return [...removed, ...others];
}
