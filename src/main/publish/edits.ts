import { withNested, type BlockValue, type PropertyValue } from '../umbraco/block-value';
import { copyBlock, positionOf, removeBlock } from './block-edits';
import { containerAt, setValue, valueAt } from './page-values';
import { addressOf, addressOfBlock, type BlockPlace, type Slot } from './snapshot';

/** Makes one value, or the presence of one block, as it is in another version of the page. */
export type Edit = { slot: Slot } | { block: BlockPlace };

function matchBlock(values: PropertyValue[], model: PropertyValue[], place: BlockPlace): void {
  const from = containerAt(model, place);
  const to: BlockValue = containerAt(values, place) ?? { contentData: [] };
  if (from && positionOf(from, place.key)) copyBlock(from, to, place.key);
  else removeBlock(to, place.key);
  setValue(values, { alias: place.container, culture: place.culture }, to.contentData.length > 0 ? to : null);
}

/** An update takes the source's page as its model, and an undo the page as it was. All else stays. */
export function withEdits(current: PropertyValue[], model: PropertyValue[], edits: Edit[]): PropertyValue[] {
  const values = structuredClone(current);
  for (const edit of edits) {
    if ('slot' in edit) setValue(values, edit.slot, valueAt(model, edit.slot));
    else matchBlock(values, model, edit.block);
  }
  return values;
}

/** The addresses that an edit reaches in any of these versions. A block takes the blocks in its areas with it. */
export function rootsOf(edit: Edit, ...versions: PropertyValue[][]): string[] {
  if ('slot' in edit) return [addressOf(edit.slot)];
  const items = versions.flatMap((values) => positionOf(containerAt(values, edit.block), edit.block.key)?.item ?? []);
  return [edit.block.key, ...withNested(items).map(({ contentKey }) => contentKey)].map((key) =>
    addressOfBlock({ ...edit.block, key }),
  );
}
