import { createHash } from 'node:crypto';
import { isObject } from '../../shared/files/normalise';
import {
  isBlockValue,
  layoutOf,
  withNested,
  type BlockValue,
  type PropertyValue,
  type Variant,
} from '../umbraco/block-value';

/** A block of one of the page's grids or lists. */
export interface BlockPlace {
  container: string;
  culture: string | null;
  key: string;
}

/** Where on a page a value goes. */
export interface Slot {
  alias: string;
  culture: string | null;
  block?: BlockPlace;
}

/** A hash of each value and block of a page, by address. What is empty is left out. */
export type Snapshot = Record<string, string>;

// Page records hold these addresses and hashes. A change to either turns every later update into a conflict.
const step = (alias: string, { culture, segment }: Variant): string =>
  `${alias}@${culture ?? ''}${segment ? `~${segment}` : ''}`;
export const addressOfBlock = (block: BlockPlace): string => `${step(block.container, block)}/${block.key}`;
export const addressOf = (slot: Slot): string =>
  `${slot.block ? `${addressOfBlock(slot.block)}/` : ''}${step(slot.alias, slot)}`;

export const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 22);

const sorted = <T>(entries: Record<string, T>): [string, T][] =>
  Object.entries(entries).sort(([one], [other]) => (one < other ? -1 : 1));

/** Umbraco fills in the `src` of a library picture, and its editor drops the line breaks between tags. */
const plainMarkup = (markup: string): string =>
  markup
    .replace(/<img(?=[^>]* data-udi=)(?:"[^"]*"|[^">])*>/g, (tag) => tag.replace(/ src(="[^"]*")?/, ''))
    .replace(/>\s*\n\s*</g, '><')
    .replace(/&#x26;/g, '&amp;')
    .replace(/&#x3C;/g, '&lt;');

/** The part of a value that Umbraco gives back unaltered. Null when it is empty. */
function essenceOf(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('\r\n', '\n').trim() || null;
  if (Array.isArray(value)) return value.length > 0 ? value.map(essenceOf) : null;
  if (!isObject(value)) return value === false ? null : (value ?? null);
  if (isBlockValue(value)) return value.contentData.length > 0 ? sorted(snapshotOf([{ alias: '', value }])) : null;
  if ('markup' in value) {
    const markup = essenceOf(plainMarkup(String(value.markup ?? '')));
    return markup && [markup, essenceOf(value.blocks)];
  }
  if (typeof value.date === 'string') return [value.date.slice(0, 19).replace('T00:00:00', ''), value.timeZone ?? null];
  if ('mediaKey' in value) {
    const crops = Array.isArray(value.crops) ? value.crops.filter((crop) => crop?.coordinates) : [];
    return [value.mediaKey, value.focalPoint ?? null, crops];
  }
  return sorted(value);
}

function addBlocks(snapshot: Snapshot, address: string, container: BlockValue): void {
  const items = withNested(layoutOf(container));
  if (items.length > 0) snapshot[address] = hashOf(items.map(({ contentKey }) => contentKey));
  for (const item of items) {
    const at = `${address}/${item.contentKey}`;
    snapshot[at] = hashOf([item.columnSpan, item.rowSpan, withNested([item]).map(({ contentKey }) => contentKey)]);
    addValues(snapshot, `${at}/`, container.contentData.find(({ key }) => key === item.contentKey)?.values);
    addValues(snapshot, `${at}/settings/`, container.settingsData?.find(({ key }) => key === item.settingsKey)?.values);
  }
}

function addValues(snapshot: Snapshot, prefix: string, values: PropertyValue[] = []): void {
  for (const entry of values) {
    const address = prefix + step(entry.alias, entry);
    if (prefix === '' && isBlockValue(entry.value)) {
      addBlocks(snapshot, address, entry.value);
      continue;
    }
    const essence = essenceOf(entry.value);
    if (essence !== null) snapshot[address] = hashOf(essence);
  }
}

export function snapshotOf(values: PropertyValue[]): Snapshot {
  const snapshot: Snapshot = {};
  addValues(snapshot, '', values);
  return snapshot;
}

interface Digestible {
  values: PropertyValue[];
  variants: (Variant & { name: string })[];
  template?: { id: string } | null;
}

/** Equal for two pages when no name, value, block or template sets them apart. */
export function digestOf({ values, variants, template }: Digestible): string {
  const names = variants.filter(({ name }) => name).map((variant) => step(variant.name, variant));
  return hashOf([names.sort(), template?.id, sorted(snapshotOf(values))]);
}

/** The addresses, in any of the snapshots, at or under the given ones. */
export function addressesUnder(roots: string[], ...snapshots: Snapshot[]): string[] {
  const all = new Set(snapshots.flatMap((snapshot) => Object.keys(snapshot)));
  return [
    ...new Set([...roots, ...[...all].filter((address) => roots.some((root) => address.startsWith(`${root}/`)))]),
  ];
}
