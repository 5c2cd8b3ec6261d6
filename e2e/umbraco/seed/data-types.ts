import { idOf, typeId } from './ids';

/** Umbraco installs these with the same ids on every site. */
export const BUILT_IN = {
  text: '0cc0eba1-9960-42c9-bf9b-60e150b429ae',
  textArea: 'c6bac0dd-4ab9-45b1-8e30-e4b619ee5da3',
  richText: 'ca90c950-0aff-4e72-b976-a30b1ac57dad',
  integer: '2e6d3631-066e-44b8-aec4-96f09099b2b5',
  olderDate: '5046194e-4237-453c-a547-15db3a07c4e1',
  toggle: '92897bc6-a5f3-4ffe-ae27-f2e7e33dda49',
  tags: 'b6b73142-b9c1-4bf8-a16d-e1c23320b549',
  contentPicker: 'fd1e0da5-5606-4862-b679-5d0cf3a52a59',
  media: '4309a3ea-0d78-4329-a06c-c80b036af19a',
  image: 'ad9f0cf2-bda2-45d5-9ea1-a63cfc873fd3',
};

export function dataType(name: string, editor: string, ui: string, settings: Record<string, unknown> = {}) {
  return {
    id: idOf(`data-type/${name}`),
    name,
    editorAlias: `Umbraco.${editor}`,
    editorUiAlias: `Umb.PropertyEditorUi.${ui}`,
    values: Object.entries(settings).map(([alias, value]) => ({ alias, value })),
  };
}

export const AREAS = [
  { key: idOf('area/main'), alias: 'main', columnSpan: 7, rowSpan: 1, minAllowed: 0, specifiedAllowance: [] },
  { key: idOf('area/side'), alias: 'side', columnSpan: 5, rowSpan: 1, minAllowed: 0, specifiedAllowance: [] },
];

const listBlock = (alias: string) => ({
  contentElementTypeKey: typeId(alias),
  label: '{=heading}',
  ...(alias === 'dayBlock' && { settingsElementTypeKey: typeId('daySettings') }),
});
const gridBlock = (alias: string) => ({ ...listBlock(alias), allowAtRoot: true, allowInAreas: true, areas: [] });

export const VALUE_TYPES = {
  price: dataType('Price', 'Decimal', 'Decimal', { step: 0.01 }),
  date: dataType('Calendar date', 'DateOnly', 'DateOnlyPicker'),
  dateAndTime: dataType('Local date and time', 'DateTimeUnspecified', 'DateTimePicker'),
  zonedDate: dataType('Date with a zone', 'DateTimeWithTimeZone', 'DateTimeWithTimeZonePicker', {
    timeZones: { mode: 'all', timeZones: [] },
  }),
  grade: dataType('Grade', 'DropDown.Flexible', 'Dropdown', { items: ['Easy', 'Moderate', 'Hard'] }),
};

export const BLOCK_TYPES = {
  tourGrid: dataType('Tour content', 'BlockGrid', 'BlockGrid', {
    gridColumns: 12,
    blocks: [
      { ...gridBlock('columnsBlock'), label: 'Two columns', allowInAreas: false, areas: AREAS },
      ...['itineraryBlock', 'dayBlock', 'checklistBlock', 'textBlock'].map(gridBlock),
    ],
  }),
  stays: dataType('Stays', 'BlockList', 'BlockList', { blocks: [listBlock('stayBlock')] }),
  mixed: dataType('Mixed blocks', 'BlockList', 'BlockList', {
    blocks: ['offerBlock', 'dayBlock', 'textBlock', 'translatedBlock'].map(listBlock),
  }),
};
