/** For work that must not delay the frame that is about to be drawn. */
export const afterPaint = (work: () => void): void => void requestAnimationFrame(() => setTimeout(work));
