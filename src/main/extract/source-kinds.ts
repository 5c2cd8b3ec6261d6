import { extname } from 'node:path';
import type { SourceType } from '../../shared/files/identity-file';

export const SOURCE_EXTENSIONS: Record<SourceType, string[]> = {
  pdf: ['.pdf'],
  web: ['.html', '.htm', '.xhtml'],
  markdown: ['.md', '.markdown', '.mdown', '.mkd'],
  // An old .doc is listed so that it is refused with a reason, not passed over.
  doc: ['.docx', '.docm', '.dotx', '.doc'],
};

export const SOURCE_NOUNS: Record<SourceType, string> = {
  pdf: 'a PDF',
  web: 'a web page',
  markdown: 'Markdown',
  doc: 'a Word document',
};

// Importing the list from the schemas would load TypeBox into every parser process.
const SOURCE_TYPES = Object.keys(SOURCE_EXTENSIONS) as SourceType[];

export const typeOfName = (name: string): SourceType | undefined =>
  SOURCE_TYPES.find((type) => SOURCE_EXTENSIONS[type].includes(extname(name).toLowerCase()));
