/** Those without a place come last, in their own order. */
export const bySortOrder = <T extends { sortOrder: number | null }>(items: readonly T[]): T[] =>
  items.toSorted((a, b) => (a.sortOrder ?? Number.MAX_SAFE_INTEGER) - (b.sortOrder ?? Number.MAX_SAFE_INTEGER));
