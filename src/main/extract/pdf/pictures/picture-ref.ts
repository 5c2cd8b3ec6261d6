/** `place` counts the page's images in drawing order, from 1. */
export const pictureRef = (page: number, place: number): string => `p${page}-i${place}`;

export function parsePictureRef(ref: string): { page: number; place: number } | undefined {
  const [, page, place] = /^p(\d{1,7})-i(\d{1,7})$/.exec(ref) ?? [];
  return page && place ? { page: Number(page), place: Number(place) } : undefined;
}
