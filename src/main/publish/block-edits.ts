import { layoutOf, withNested, type BlockValue, type LayoutItem } from '../umbraco/block-value';

interface Position {
  siblings: LayoutItem[];
  at: number;
  item: LayoutItem;
  /** The block and area that hold it, unless it is at the top. */
  parent?: { key: string; area?: string };
}

function positionIn(siblings: LayoutItem[], key: string, parent?: Position['parent']): Position | undefined {
  for (const [at, item] of siblings.entries()) {
    if (item.contentKey === key) return { siblings, at, item, parent };
    for (const area of item.areas ?? []) {
      const found = positionIn(area.items ?? [], key, { key: item.contentKey, area: area.key });
      if (found) return found;
    }
  }
  return undefined;
}

export const positionOf = (container: BlockValue | undefined, key: string): Position | undefined =>
  positionIn(layoutOf(container) ?? [], key);

/** A block as a value of its own: its layout, content, settings and exposure, and the blocks in its areas. */
interface BlockPiece extends Required<Omit<BlockValue, 'layout'>> {
  item: LayoutItem;
}

export function pieceOf(container: BlockValue, item: LayoutItem): BlockPiece {
  const keys = new Set(withNested([item]).flatMap(({ contentKey, settingsKey }) => [contentKey, settingsKey]));
  return {
    item,
    contentData: container.contentData.filter(({ key }) => keys.has(key)),
    settingsData: (container.settingsData ?? []).filter(({ key }) => keys.has(key)),
    expose: (container.expose ?? []).filter(({ contentKey }) => keys.has(contentKey)),
  };
}

export function insertPiece(container: BlockValue, piece: BlockPiece, siblings: LayoutItem[], at: number): void {
  siblings.splice(at, 0, piece.item);
  container.contentData.push(...piece.contentData);
  (container.settingsData ??= []).push(...piece.settingsData);
  (container.expose ??= []).push(...piece.expose);
}

export function removeBlock(container: BlockValue, key: string): void {
  const position = positionOf(container, key);
  if (!position) return;
  const piece = pieceOf(container, position.item);
  position.siblings.splice(position.at, 1);
  container.contentData = container.contentData.filter((block) => !piece.contentData.includes(block));
  container.settingsData = container.settingsData?.filter((block) => !piece.settingsData.includes(block));
  container.expose = container.expose?.filter((entry) => !piece.expose.includes(entry));
}

/** After the nearest block that came before it, wherever an editor has moved that; failing which, first in its area. */
function landingIn(container: BlockValue, { siblings, at, parent }: Position): [LayoutItem[], number] {
  for (const { contentKey } of siblings.slice(0, at).reverse()) {
    const neighbour = positionOf(container, contentKey);
    if (neighbour) return [neighbour.siblings, neighbour.at + 1];
  }
  const top = layoutOf(container) ?? [];
  if (!parent) return [top, 0];
  const area = positionOf(container, parent.key)?.item.areas?.find(({ key }) => key === parent.area);
  return area ? [(area.items ??= []), 0] : [top, top.length];
}

/** Copies a block from one version of a grid or list into another, and moves no other. */
export function copyBlock(from: BlockValue, to: BlockValue, key: string): void {
  const position = positionOf(from, key);
  if (!position || positionOf(to, key)) return;
  if (!layoutOf(to)) to.layout = Object.fromEntries(Object.keys(from.layout ?? {}).map((editor) => [editor, []]));
  // A block of its areas that an editor has moved out stays where it is, and must not come twice.
  const spare = structuredClone(from);
  for (const { contentKey } of withNested([position.item]))
    if (positionOf(to, contentKey)) removeBlock(spare, contentKey);
  insertPiece(to, pieceOf(spare, positionOf(spare, key)?.item ?? position.item), ...landingIn(to, position));
}
