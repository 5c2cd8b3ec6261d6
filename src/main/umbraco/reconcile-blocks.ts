import { containersOf, type DestinationBlock, type DestinationFile } from '../../shared/files/destination-file';
import type { MapFile, MappingDestination } from '../../shared/files/map-file';
import { info, warning, type Outcome, type Problem } from '../../shared/problem';
import { WORKFLOW_PATHS } from '../../shared/workflow';
import { sameGuid } from './guid';
import { matchBlock } from './match-block';

const identifyingText = ({ identifyBy }: DestinationBlock, property: string): string | undefined =>
  identifyBy?.property === property ? identifyBy.value : undefined;

function successorOf(
  { blockKey, contentTypeKey }: MappingDestination,
  before: DestinationFile,
  after: DestinationFile,
): DestinationBlock | undefined {
  const isMapped = ({ key }: DestinationBlock): boolean => sameGuid(key, blockKey);
  const everyBlock = containersOf(after).flatMap(({ blocks }) => blocks);
  const home = containersOf(before).find(({ blocks }) => blocks.some(isMapped));
  const old = home?.blocks.find(isMapped);
  if (!home || !old) {
    return everyBlock.find(isMapped) ?? everyBlock.find((block) => sameGuid(block.contentTypeKey, contentTypeKey));
  }

  const wanted = { ...old, contentTypeKey: contentTypeKey ?? old.contentTypeKey };
  const withWanted = (blocks: DestinationBlock[]): DestinationBlock[] =>
    blocks.map((block) => (block === old ? wanted : block));
  const sameContainer = containersOf(after).find(({ alias }) => alias === home.alias)?.blocks ?? [];
  const everyOldBlock = containersOf(before).flatMap(({ blocks }) => blocks);
  return (
    matchBlock(wanted, withWanted(home.blocks), sameContainer, identifyingText) ??
    matchBlock(wanted, withWanted(everyOldBlock), everyBlock, identifyingText)
  );
}

/** Points mappings at the blocks of a new destination. One whose block has gone is reported and left as it is. */
export function reconcileBlocks(map: MapFile, before: DestinationFile, after: DestinationFile): Outcome<MapFile> {
  const value = structuredClone(map);
  const problems: Problem[] = [];
  for (const [at, { source, destinations }] of value.mappings.entries()) {
    for (const [slot, destination] of destinations.entries()) {
      const { blockKey, target } = destination;
      if (!blockKey) continue;
      const place = { file: WORKFLOW_PATHS.map, path: `mappings[${at}].destinations[${slot}]`, target, blockKey };
      const subject = `The mapping from ${source} to ${target}`;
      const block = successorOf(destination, before, after);
      if (!block) {
        problems.push(warning('block-orphaned', `${subject} is for a block that the blueprint does not have.`, place));
        continue;
      }
      if (!sameGuid(block.key, blockKey)) {
        problems.push(info('block-updated', `${subject} now goes to the block "${block.label}".`, place));
      }
      Object.assign(destination, { blockKey: block.key, contentTypeKey: block.contentTypeKey });
    }
  }
  return { value, problems };
}
