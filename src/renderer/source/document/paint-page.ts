/** Some elements of a rendered page, and how they are marked. Later layers lie over earlier ones. */
export interface Layer {
  ranges: Range[];
  colour: string;
  /** The share of the colour in the tint, in per cent. */
  strength: number;
  isUnderlined?: boolean;
}

const pictureIn = ({ startContainer, startOffset }: Range): HTMLElement | undefined =>
  startContainer.nodeType === Node.ELEMENT_NODE ? (startContainer.childNodes[startOffset] as HTMLElement) : undefined;

/** Marks text with highlights, which leave the page's own structure, and so its styles, alone. */
export function paintPage(page: Document, layers: Layer[]): void {
  const view = page.defaultView;
  if (!view?.CSS.highlights) return;
  const sheet = new view.CSSStyleSheet();
  view.CSS.highlights.clear();
  for (const picture of page.images) picture.style.outline = '';
  sheet.insertRule('body { user-select: none !important; cursor: default !important }');
  sheet.insertRule('img { max-width: 100% }');
  layers.forEach(({ ranges, colour, strength, isUnderlined }, at) => {
    view.CSS.highlights.set(`layer${at}`, new view.Highlight(...ranges));
    const line = isUnderlined ? `text-decoration: underline 2px ${colour}` : '';
    sheet.insertRule(
      `::highlight(layer${at}) { background-color: color-mix(in srgb, ${colour} ${strength}%, transparent); ${line} }`,
    );
    for (const range of ranges) pictureIn(range)?.style.setProperty('outline', `2px solid ${colour}`);
  });
  page.adoptedStyleSheets = [sheet];
}

/** The element whose lines lie under a point of the page's viewport. */
export function elementAt(ranges: ReadonlyMap<string, Range>, target: Node, x: number, y: number): string | undefined {
  const holds = ({ left, right, top, bottom }: DOMRect): boolean =>
    x >= left - 4 && x <= right + 4 && y >= top - 4 && y <= bottom + 4;
  const near = [...ranges].filter(([, range]) => range.intersectsNode(target));
  return (near.find(([, range]) => [...range.getClientRects()].some(holds)) ??
    near.find(([, range]) => holds(range.getBoundingClientRect())) ??
    (near.length === 1 ? near[0] : undefined))?.[0];
}

export function scrollToRange(page: Document, range: Range): void {
  const { top, bottom } = range.getBoundingClientRect();
  if (top < 0 || bottom > (page.defaultView?.innerHeight ?? 0))
    (pictureIn(range) ?? range.startContainer.parentElement)?.scrollIntoView({ block: 'center' });
}
