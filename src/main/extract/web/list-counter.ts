import type { Element } from 'domhandler';
import type { ListItem, Numbering } from '../../../shared/content';
import { asNumbering, counted } from '../../../shared/numerals';
import { childElements } from './dom';

type Marking = Numbering | '1' | 'bullet';

const LIST_STYLES: [RegExp, Marking][] = [
  [/\blower-(alpha|latin)\b/, 'a'],
  [/\bupper-(alpha|latin)\b/, 'A'],
  [/\blower-roman\b/, 'i'],
  [/\bupper-roman\b/, 'I'],
  [/\bdecimal\b/, '1'],
  [/\b(disc|circle|square)\b/, 'bullet'],
];

/** `none` says nothing: such a list often draws its own numbers. */
const markingOf = ({ attribs: { type } }: Element, listStyle = ''): Marking | undefined =>
  LIST_STYLES.find(([name]) => name.test(listStyle))?.[1] ?? (type === '1' ? type : asNumbering(type));

function integerOf(attribute: string | undefined): number | undefined {
  const number = parseInt(attribute ?? '');
  return Number.isSafeInteger(number) ? number : undefined;
}

/** Numbers the items of one list as a browser does. */
export class ListCounter {
  private readonly marking: Marking;
  private readonly step: number;
  private next: number;

  constructor(
    list: Element,
    listStyle: string | undefined,
    readonly depth: number,
  ) {
    this.marking = markingOf(list, listStyle) ?? (list.name === 'ol' ? '1' : 'bullet');
    this.step = 'reversed' in list.attribs ? -1 : 1;
    const first = this.step > 0 ? 1 : childElements(list).filter(({ name }) => name === 'li').length;
    this.next = integerOf(list.attribs.start) ?? first;
  }

  /** Call once for each item, in order. */
  count(item: Element, listStyle: string | undefined): ListItem {
    const marking = markingOf(item, listStyle) ?? this.marking;
    const number = integerOf(item.attribs.value) ?? this.next;
    this.next = number + this.step;
    const count = marking === 'bullet' ? {} : counted(number, asNumbering(marking));
    return { kind: 'listItem', depth: this.depth, ...count, runs: [] };
  }
}
