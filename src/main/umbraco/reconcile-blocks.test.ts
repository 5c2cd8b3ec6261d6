import { expect, test } from 'vitest';
import { DestinationFile } from '../../shared/files/destination-file';
import { MapFile } from '../../shared/files/map-file';
import { withDefaults } from '../../shared/files/normalise';
import { reconcileBlocks } from './reconcile-blocks';

/** Each block is written `key:type:heading`. */
function gridOf(blocks: string, alias = 'grid') {
  const described = blocks.split(' ').map((block) => {
    const [key, contentTypeKey, value] = block.split(':');
    return { key, contentTypeKey, identifyBy: value ? { property: 'heading', value } : null };
  });
  return withDefaults(DestinationFile, { blockGrids: [{ alias, blocks: described }] });
}

function reconcile(wanted: object[], before: DestinationFile, after: DestinationFile) {
  const destinations = wanted.map((block) => ({ target: 'text', ...block }));
  const map = withDefaults(MapFile, { mappings: [{ source: 'a.content', destinations }] });
  const { value, problems } = reconcileBlocks(map, before, after);
  const blocks = value.mappings[0]!.destinations.map(({ blockKey, contentTypeKey }) => `${blockKey}:${contentTypeKey}`);
  return [blocks.join(' '), problems.map(({ code }) => code.replace('block-', '')).join(' ')];
}

test.each([
  ['F4 two blocks of one type keep their positions', 'c:T x:X d:T', 'c:T d:T', 'updated updated'],
  ['F4 blocks that were only reordered keep their mappings', 'b:T a:T', 'a:T b:T', ''],
  ['F4 a deleted block does not hand its mapping to its neighbour', 'b:T', 'a:undefined b:T', 'orphaned'],
  ['F4 a block that was made again takes the place of the one that went', 'b:T n:T', 'n:T b:T', 'updated'],
  ['F4 headings decide once the number of blocks has changed', 'n:T:New c:T:One d:T:Two', 'c:T d:T', 'updated updated'],
  ['a mapping whose element type has gone is left as it is', 'x:X', 'a:undefined b:undefined', 'orphaned orphaned'],
])('%s', (_, after, blocks, reports) => {
  const wanted = [{ blockKey: 'a' }, { blockKey: 'b' }];
  expect(reconcile(wanted, gridOf('a:T:One b:T:Two'), gridOf(after))).toEqual([blocks, reports]);
});

test('a block follows its element type into another container', () => {
  expect(reconcile([{ blockKey: 'a' }], gridOf('a:T'), gridOf('x:X n:T', 'other'))).toEqual(['n:T', 'updated']);
});

test('a key that the old destination lacks is replaced through the mapping’s own element type', () => {
  const wanted = [{ blockKey: 'stale', contentTypeKey: 'T' }, {}];
  expect(reconcile(wanted, gridOf('x:X'), gridOf('x:X n:T'))).toEqual(['n:T undefined:undefined', 'updated']);
});
