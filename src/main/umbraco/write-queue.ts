const lastWrites = new Map<string, Promise<unknown>>();

/**
 * Runs writes to one site one after another, whichever client sends them.
 * Two that overlap can lock a SQLite site's database for minutes.
 */
export function inTurn<T>(baseUrl: string, write: () => Promise<T>): Promise<T> {
  const result = (lastWrites.get(baseUrl) ?? Promise.resolve()).then(write);
  lastWrites.set(
    baseUrl,
    result.catch(() => undefined),
  );
  return result;
}
