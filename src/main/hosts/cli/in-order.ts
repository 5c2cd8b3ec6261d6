/** Works on up to `atOnce` items together, and gives their results in the items' order. `work` must not reject. */
export async function* inOrder<T, R>(items: T[], atOnce: number, work: (item: T) => Promise<R>): AsyncGenerator<R> {
  const pending: Promise<R>[] = [];
  for (const item of items) {
    if (pending.push(work(item)) >= atOnce) yield pending.shift() as Promise<R>;
  }
  yield* pending;
}
