import { bySortOrder } from '../../shared/sort-order';
import type { UmbracoClient } from './client';
import type { DocumentTypeResponseModel } from './routes.generated';

export interface SiteProperty {
  key: string;
  alias: string;
  name: string;
  description: string | null;
  /** The property editor's alias, such as Umbraco.TextBox. */
  editor: string;
  /** A dropdown's choices, and whether it takes several. */
  options: string[];
  multiple: boolean;
  /** The ids of the media types that it accepts. With none, it accepts all. */
  mediaTypes: string[];
  mandatory: boolean;
  variesByCulture: boolean;
  sortOrder: number;
  tab: string;
  group: string | null;
}

/** A document type or element type, with the properties of its compositions. */
export interface ContentType {
  id: string;
  alias: string;
  name: string;
  description: string | null;
  variesByCulture: boolean;
  defaultTemplate: { id: string } | null;
  /** By tab and group, then by sort order. */
  properties: SiteProperty[];
}

export type ContentTypes = (id: string) => Promise<ContentType>;

type Stored = DocumentTypeResponseModel;
type Placed = Pick<SiteProperty, 'tab' | 'group'> & { property: Stored['properties'][number] };

/** Tabs and groups are one list by sort order, as in UpDoc. A group outside any tab counts as a tab. */
function placeProperties(types: Stored[]): Placed[] {
  const containers = types.flatMap((type) => type.containers);
  const properties = bySortOrder(types.flatMap((type) => type.properties));
  const placed = bySortOrder(containers).flatMap(({ id, name, parent }) => {
    const tab = containers.find((other) => other.id === parent?.id);
    const place = tab ? { tab: tab.name ?? '', group: name ?? null } : { tab: name ?? '', group: null };
    return properties.filter(({ container }) => container?.id === id).map((property) => ({ ...place, property }));
  });
  const loose = properties.filter((property) => !placed.some((other) => other.property === property));
  return [...placed, ...loose.map((property) => ({ tab: 'General', group: null, property }))];
}

function remembered<T>(load: (id: string) => Promise<T>): (id: string) => Promise<T> {
  const known = new Map<string, T>();
  return async (id) => {
    const value = known.get(id) ?? (await load(id));
    known.set(id, value);
    return value;
  };
}

/** Reads each type once, so make a new one for each run. */
export function contentTypesOf(client: UmbracoClient): ContentTypes {
  const storedType = remembered((id) => client.call('GET /document-type/{id}', { id }));
  const dataType = remembered((id) => client.call('GET /data-type/{id}', { id }));

  return remembered(async (id) => {
    const own = await storedType(id);
    // A set visits what is added while it is walked, which reaches compositions of compositions once each.
    const family = new Set([own]);
    for (const type of family) {
      for (const { documentType } of type.compositions) family.add(await storedType(documentType.id));
    }

    const properties: SiteProperty[] = [];
    for (const { property, tab, group } of placeProperties([...family])) {
      const { editorAlias, values } = await dataType(property.dataType.id);
      const setting = (name: string): unknown => values.find(({ alias }) => alias === name)?.value;
      const items = setting('items');
      properties.push({
        key: property.id,
        alias: property.alias,
        name: property.name,
        description: property.description || null,
        editor: editorAlias,
        options: Array.isArray(items) ? items.filter((item) => typeof item === 'string') : [],
        mediaTypes:
          String(setting('filter') ?? setting('allowedMediaTypes') ?? '')
            .toLowerCase()
            .match(/[\da-f-]{36}/g) ?? [],
        multiple: Boolean(setting('multiple')),
        mandatory: property.validation.mandatory,
        variesByCulture: own.variesByCulture && property.variesByCulture,
        sortOrder: property.sortOrder,
        tab,
        group,
      });
    }
    const { alias, name, description, variesByCulture, defaultTemplate = null } = own;
    return { id, alias, name, description: description || null, variesByCulture, defaultTemplate, properties };
  });
}
