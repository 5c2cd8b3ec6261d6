import { isObject } from '../../shared/files/normalise';

export interface Variant {
  culture?: string | null;
  segment?: string | null;
}

export interface PropertyValue extends Variant {
  alias: string;
  value?: unknown;
}

export interface BlockData {
  key: string;
  contentTypeKey: string;
  values: PropertyValue[];
}

export interface LayoutItem {
  contentKey: string;
  settingsKey?: string | null;
  columnSpan?: number | null;
  rowSpan?: number | null;
  areas?: { key?: string; items?: LayoutItem[] }[];
}

/** The value of a block grid or block list. */
export interface BlockValue {
  layout?: Record<string, LayoutItem[] | undefined>;
  contentData: BlockData[];
  settingsData?: BlockData[];
  expose?: (Variant & { contentKey: string })[];
}

export const BLOCK_GRID = 'Umbraco.BlockGrid';
export const BLOCK_LIST = 'Umbraco.BlockList';

export const isBlockValue = (value: unknown): value is BlockValue =>
  isObject(value) && Array.isArray(value.contentData);

export function containerIn(values: PropertyValue[], alias: string): BlockValue | undefined {
  const value = values.find((entry) => entry.alias === alias)?.value;
  return isBlockValue(value) ? value : undefined;
}

export const layoutOf = (container: BlockValue | undefined): LayoutItem[] | undefined =>
  container?.layout?.[BLOCK_GRID] ?? container?.layout?.[BLOCK_LIST];

/** The items and all that their areas hold, depth first. */
export const withNested = (items: LayoutItem[] = []): LayoutItem[] =>
  items.flatMap((item) => [item, ...(item.areas ?? []).flatMap((area) => withNested(area.items))]);

/** The blocks as an editor sees them: in layout order, depth first through a grid's areas. */
export function placedBlocks(container: BlockValue | undefined): BlockData[] {
  if (!container) return [];
  const layout = layoutOf(container);
  if (!layout) return container.contentData;
  return withNested(layout).flatMap((item) => container.contentData.find(({ key }) => key === item.contentKey) ?? []);
}
