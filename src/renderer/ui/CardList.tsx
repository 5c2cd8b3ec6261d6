import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import styles from './CardList.module.css';

interface Props<T> extends Aria.GridListProps<T> {
  items: T[];
  /** A new object scrolls the card at its index into view. */
  reveal?: { index: number } | null;
}

const ESTIMATED_HEIGHT = 96;
const LAYOUT = { estimatedRowHeight: ESTIMATED_HEIGHT, gap: 8, padding: 10, dropIndicatorThickness: 2 };
const MOST_JUMPS = 12;

/** Cards are measured only once drawn, so a far one is reached in a few jumps. */
function scrollToCard(list: HTMLElement, index: number, total: number, jumps = 0): void {
  const cards = [...list.querySelectorAll<HTMLElement>('[aria-rowindex]')];
  const indexOf = (card: HTMLElement): number => Number(card.ariaRowIndex) - 1;
  const wanted = cards.find((card) => indexOf(card) === index);
  const nearest = cards.toSorted((a, b) => Math.abs(indexOf(a) - index) - Math.abs(indexOf(b) - index))[0];
  if (wanted) wanted.scrollIntoView({ block: 'nearest' });
  else if (nearest) {
    const offset = nearest.getBoundingClientRect().top - list.getBoundingClientRect().top;
    list.scrollTop += offset + ((index - indexOf(nearest)) * list.scrollHeight) / total;
  }
  if (wanted && (jumps === 0 || jumps >= MOST_JUMPS - 1)) return;
  // After a jump the cards around it are still being measured, so it is brought into view once more.
  if (jumps < MOST_JUMPS) setTimeout(() => scrollToCard(list, index, total, wanted ? MOST_JUMPS : jumps + 1), 50);
}

/** Draws only the cards in view. */
export function CardList<T extends object>({ reveal, ...props }: Props<T>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const total = useRef(0);
  useEffect(() => void (total.current = props.items.length));
  useEffect(() => {
    if (list.current && reveal && reveal.index >= 0) scrollToCard(list.current, reveal.index, total.current);
  }, [reveal]);
  return (
    <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={LAYOUT} shouldObserveItemSize>
      <Aria.GridList
        selectionMode="multiple"
        selectionBehavior="replace"
        {...props}
        ref={list}
        className={styles.list}
      />
    </Aria.Virtualizer>
  );
}

export function Card({ colour, ...props }: Aria.GridListItemProps & { colour?: string | null }): ReactNode {
  return (
    <Aria.GridListItem {...props} className={styles.card} style={{ '--area': colour ?? undefined } as CSSProperties} />
  );
}
