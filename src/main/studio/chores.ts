/** What must finish, and what must be tidied, before the studio closes. */
export class Chores {
  private readonly pending = new Set<Promise<unknown>>();
  private readonly tidying: (() => unknown)[] = [];

  waitFor<T>(work: Promise<T>): Promise<T> {
    this.pending.add(work);
    return work.finally(() => this.pending.delete(work));
  }

  afterwards(chore: () => unknown): void {
    this.tidying.push(chore);
  }

  async finish(): Promise<void> {
    while (this.pending.size > 0) await Promise.allSettled(this.pending);
    await Promise.allSettled(this.tidying.map(async (chore) => chore()));
  }
}
