import { BLOCK_TYPES, BUILT_IN, VALUE_TYPES } from './data-types';
import { blockType, documentType } from './document-type';

const { text, textArea, richText, integer, media } = BUILT_IN;

export const ELEMENT_TYPES = [
  documentType({
    alias: 'blockHeading',
    name: 'Block heading',
    icon: 'icon-font',
    isElement: true,
    firstSortOrder: 0,
    layout: { Content: [['heading', 'Heading', text]] },
  }),
  documentType({ alias: 'columnsBlock', name: 'Two columns', icon: 'icon-layout', isElement: true }),
  documentType({
    alias: 'daySettings',
    name: 'Day settings',
    icon: 'icon-settings',
    isElement: true,
    layout: { Settings: [['style', 'Style', text]] },
  }),
  blockType('itineraryBlock', 'Itinerary', 'icon-map', ['text', 'Text', richText]),
  blockType('dayBlock', 'Day', 'icon-calendar', ['text', 'Text', richText]),
  blockType('checklistBlock', 'Checklist', 'icon-bulleted-list', ['text', 'Text', richText]),
  blockType('textBlock', 'Text', 'icon-article', ['text', 'Text', richText]),
  blockType('stayBlock', 'Stay', 'icon-home', ['description', 'Description', textArea]),
  blockType('offerBlock', 'Offer', 'icon-tag', ['places', 'Places', integer], ['ends', 'Ends', BUILT_IN.olderDate]),
  documentType({
    alias: 'translatedBlock',
    name: 'Translated text',
    icon: 'icon-globe',
    isElement: true,
    variesByCulture: true,
    layout: {
      Content: [
        ['heading', 'Heading', text, { varies: true }],
        ['text', 'Text', richText, { varies: true }],
      ],
    },
  }),
];

export const PAGE_TYPES = [
  documentType({
    alias: 'pageProperties',
    name: 'Page properties',
    icon: 'icon-settings',
    firstSortOrder: 0,
    layout: {
      'Page properties': [
        ['pageTitle', 'Page title', text, { mandatory: true }],
        ['summary', 'Summary', textArea, { mandatory: true }],
        ['heroPicture', 'Hero picture', BUILT_IN.image],
      ],
    },
  }),
  documentType({
    alias: 'walkingTour',
    name: 'Walking Tour',
    icon: 'icon-map-location',
    allowedAsRoot: true,
    compositions: ['pageProperties'],
    layout: {
      'Tour details': [],
      'Tour details/Facts': [
        ['region', 'Region', text],
        ['duration', 'Days', integer],
        ['priceFrom', 'Price from', VALUE_TYPES.price.id],
        ['departs', 'Departs', VALUE_TYPES.date.id],
        ['grade', 'Grade', VALUE_TYPES.grade.id],
        ['themes', 'Themes', BUILT_IN.tags],
      ],
      'Tour details/Downloads': [['brochure', 'Brochure', media]],
      'Page content': [
        ['introduction', 'Introduction', richText],
        ['pageContent', 'Page content', BLOCK_TYPES.tourGrid.id],
        ['stays', 'Accommodation', BLOCK_TYPES.stays.id],
      ],
    },
  }),
  documentType({
    alias: 'article',
    name: 'Article',
    icon: 'icon-article',
    allowedAsRoot: true,
    layout: {
      Content: [
        ['pageTitle', 'Page title', text, { mandatory: true }],
        ['body', 'Body', richText],
        ['original', 'Original', media],
      ],
    },
  }),
  documentType({
    alias: 'everyEditor',
    name: 'Every editor',
    icon: 'icon-lab',
    layout: {
      Content: [
        ['pageTitle', 'Page title', text, { mandatory: true }],
        ['places', 'Places', integer],
        ['price', 'Price', VALUE_TYPES.price.id],
        ['olderDate', 'Older date', BUILT_IN.olderDate],
        ['dateAndTime', 'Date and time', VALUE_TYPES.dateAndTime.id],
        ['zonedDate', 'Date with a zone', VALUE_TYPES.zonedDate.id],
        ['grade', 'Grade', VALUE_TYPES.grade.id],
        ['tags', 'Tags', BUILT_IN.tags],
        ['featured', 'Featured', BUILT_IN.toggle],
        ['related', 'Related page', BUILT_IN.contentPicker],
        ['blocks', 'Blocks', BLOCK_TYPES.mixed.id],
      ],
    },
  }),
  documentType({
    alias: 'translatedArticle',
    name: 'Translated article',
    icon: 'icon-globe',
    allowedAsRoot: true,
    variesByCulture: true,
    layout: {
      Content: [
        ['pageTitle', 'Page title', text, { varies: true }],
        ['places', 'Places', integer],
        ['blocks', 'Blocks', BLOCK_TYPES.mixed.id],
      ],
    },
  }),
  documentType({
    alias: 'section',
    name: 'Section',
    icon: 'icon-folder',
    allowedAsRoot: true,
    children: ['walkingTour', 'article', 'everyEditor', 'translatedArticle'],
  }),
];
