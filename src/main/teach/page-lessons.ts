import {
  containersOf,
  type BlockProperty,
  type DestinationBlock,
  type DestinationFile,
} from '../../shared/files/destination-file';
import { isObject } from '../../shared/files/normalise';
import type { Lesson } from '../../shared/files/studio-file';
import { sameText } from '../../shared/slug';
import { containerIn, placedBlocks, type BlockData, type PropertyValue } from '../umbraco/block-value';
import { sameGuid } from '../umbraco/guid';

interface PageLessons {
  lessons: Lesson[];
  /** The media pickers that hold something on the page, which no text can find. */
  pickers: (Pick<Lesson, 'target' | 'blockKey'> & { isPicture: boolean })[];
}

const TEACHABLE = ['text', 'textArea', 'richText', 'number', 'date', 'dropdown', 'tags'];

const valueOf = (values: PropertyValue[] | undefined, alias: string): unknown =>
  values?.find((one) => sameText(one.alias, alias))?.value;

function textOf({ type }: BlockProperty, value: unknown): string {
  if (!TEACHABLE.includes(type) || value == null) return '';
  if (Array.isArray(value)) return value.join('\n');
  const text = String((isObject(value) ? (value.markup ?? value.date) : value) ?? '');
  return type === 'date' ? text.slice(0, 10) : text;
}

/** What someone put on a page by hand, as lessons. Values that the blueprint already had teach nothing. */
export function lessonsOfPage(
  destination: DestinationFile,
  sample: string,
  page: PropertyValue[],
  blueprint: PropertyValue[],
): PageLessons {
  const found: PageLessons = { lessons: [], pickers: [] };

  function addValues(
    properties: BlockProperty[],
    own: PropertyValue[],
    standard: PropertyValue[] | undefined,
    place: Partial<Lesson>,
  ): void {
    for (const property of properties) {
      const [value, given] = [own, standard].map((values) => valueOf(values, property.alias));
      const text = textOf(property, value);
      const [picked] =
        property.type === 'mediaPicker' && Array.isArray(value) && !(Array.isArray(given) && given.length > 0)
          ? (value as { mediaTypeAlias?: string }[])
          : [];
      if (picked && !place.repeat)
        found.pickers.push({
          target: property.alias,
          blockKey: place.blockKey,
          isPicture: sameText(picked.mediaTypeAlias, 'image'),
        });
      if (text.trim() !== '' && text !== textOf(property, given))
        found.lessons.push({ sample, target: property.alias, ...place, text });
    }
  }

  addValues(destination.fields, page, blueprint, {});
  for (const { alias, blocks } of containersOf(destination)) {
    const likeIn = (values: PropertyValue[], { contentTypeKey }: DestinationBlock): BlockData[] =>
      placedBlocks(containerIn(values, alias)).filter((block) => sameGuid(block.contentTypeKey, contentTypeKey));
    for (const block of blocks) {
      const siblings = blocks.filter(({ contentTypeKey }) => sameGuid(contentTypeKey, block.contentTypeKey));
      const [copies, position, properties] = [likeIn(page, block), siblings.indexOf(block), block.properties ?? []];
      const standard = likeIn(blueprint, block)[position]?.values;
      // Where the page has more of a block than the blueprint, the last of its kind was repeated.
      if (position === siblings.length - 1 && copies.length > siblings.length) {
        copies
          .slice(position)
          .forEach(({ values }, item) =>
            addValues(properties, values, undefined, { blockKey: block.key, repeat: true, item }),
          );
      } else {
        addValues(properties, copies[position]?.values ?? [], standard, { blockKey: block.key });
      }
    }
  }
  return found;
}
