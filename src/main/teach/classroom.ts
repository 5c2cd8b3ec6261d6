import type { Family, Item } from './family';
import type { Wordings } from './wordings';

/** What is known while any one field is taught. */
export interface Classroom {
  family: Family;
  wordings: Wordings;
  locale: string | null;
  /** The items that are wholly some field's value, and so differ from one document to the next. */
  valueItems: Set<Item>;
  /** The items that values are cut from. */
  holdingItems: Set<Item>;
  /** The words of the short values, in lower case. A rule must not lean on them. */
  valueWords: Set<string>;
}
