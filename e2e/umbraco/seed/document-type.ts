import { idOf, typeId } from './ids';

type Property = [alias: string, name: string, dataType: string, options?: { mandatory?: true; varies?: true }];

interface Definition {
  alias: string;
  name: string;
  icon: string;
  /** By `Tab` or `Tab/Group`, in order. */
  layout?: Record<string, Property[]>;
  /** The sort order of the first tab, which places it among the tabs of compositions. */
  firstSortOrder?: number;
  compositions?: string[];
  children?: string[];
  isElement?: boolean;
  allowedAsRoot?: boolean;
  variesByCulture?: boolean;
}

/** The request that creates a document type. */
export function documentType(definition: Definition) {
  const { alias, layout = {}, firstSortOrder = 1, compositions = [], children = [], ...rest } = definition;
  const containerId = (path: string) => idOf(`container/${alias}/${path}`);
  const properties = Object.entries(layout).flatMap(([path, held]) => held.map((property) => ({ path, property })));
  return {
    id: typeId(alias),
    alias,
    isElement: false,
    allowedAsRoot: false,
    allowedInLibrary: false,
    variesByCulture: false,
    variesBySegment: false,
    allowedTemplates: [],
    cleanup: { preventCleanup: false },
    ...rest,
    allowedDocumentTypes: children.map((child, sortOrder) => ({ documentType: { id: typeId(child) }, sortOrder })),
    compositions: compositions.map((other) => ({
      documentType: { id: typeId(other) },
      compositionType: 'Composition',
    })),
    containers: Object.keys(layout).map((path, at) => {
      const [tab = '', group] = path.split('/');
      const placement = group ? { type: 'Group', parent: { id: containerId(tab) } } : { type: 'Tab' };
      return { id: containerId(path), name: group ?? tab, sortOrder: firstSortOrder + at, ...placement };
    }),
    properties: properties.map(({ path, property: [propertyAlias, name, dataType, options] }, at) => ({
      id: idOf(`property/${alias}/${propertyAlias}`),
      container: { id: containerId(path) },
      sortOrder: firstSortOrder + at,
      alias: propertyAlias,
      name,
      dataType: { id: dataType },
      variesByCulture: options?.varies ?? false,
      variesBySegment: false,
      validation: { mandatory: options?.mandatory ?? false },
      appearance: { labelOnTop: false },
    })),
  };
}

export const blockType = (alias: string, name: string, icon: string, ...properties: Property[]) =>
  documentType({ alias, name, icon, isElement: true, compositions: ['blockHeading'], layout: { Content: properties } });
