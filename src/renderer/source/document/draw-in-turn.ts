interface Waiting {
  holder: HTMLElement;
  draw(): Promise<unknown>;
}

const waiting = new Set<Waiting>();
let isDrawing = false;

/** What is in the window comes before what is near it, and a page before its thumbnail. */
function urgencyOf({ holder }: Waiting): number {
  const { top, bottom, width } = holder.getBoundingClientRect();
  return bottom > 0 && top < innerHeight ? width : -1 / width;
}

async function drawAll(): Promise<void> {
  if (isDrawing) return;
  isDrawing = true;
  while (waiting.size > 0) {
    const next = [...waiting].reduce((best, one) => (urgencyOf(one) > urgencyOf(best) ? one : best));
    waiting.delete(next);
    await next.draw();
  }
  isDrawing = false;
}

/**
 * Pages share one thread, so drawing them all at once would make the one being looked at as late as the last.
 * `draw` must not reject. Gives the function that withdraws it, if it has not begun.
 */
export function drawInTurn(holder: HTMLElement, draw: Waiting['draw']): () => void {
  const mine = { holder, draw };
  waiting.add(mine);
  queueMicrotask(drawAll);
  return () => void waiting.delete(mine);
}
