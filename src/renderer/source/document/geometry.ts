import type { Box } from '../../../shared/element';

/** Measured on the displayed page, from its bottom-left corner. */
export type PagePoints = number & { readonly unit: 'pagePoints' };

/** CSS pixels, from the top-left corner of the drawn page. */
export type ScreenPixels = number & { readonly unit: 'screenPixels' };

export type Size<Unit> = { width: Unit; height: Unit };
export type Rectangle<Unit> = Size<Unit> & { left: Unit; top: Unit };

const pixels = (length: number, scale: number): ScreenPixels => (length * scale) as ScreenPixels;

export const pageSize = (width: number, height: number): Size<PagePoints> => ({ width, height }) as Size<PagePoints>;

/** The engine's boxes are in page points already. */
export const pageRectangle = (box: Box): Rectangle<PagePoints> => box as Rectangle<PagePoints>;

export const sizeOnScreen = ({ width, height }: Size<PagePoints>, scale: number): Size<ScreenPixels> => ({
  width: pixels(width, scale),
  height: pixels(height, scale),
});

export const rectangleOnScreen = (
  rectangle: Rectangle<PagePoints>,
  page: Size<PagePoints>,
  scale: number,
): Rectangle<ScreenPixels> => ({
  left: pixels(rectangle.left, scale),
  top: pixels(page.height - rectangle.top, scale),
  ...sizeOnScreen(rectangle, scale),
});
