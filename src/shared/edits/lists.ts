/** Moves an item to just before the one now at `before`, which may be the list's length. */
export function moveBefore<T>(list: T[], from: number, before: number): void {
  list.splice(from < before ? before - 1 : before, 0, ...list.splice(from, 1));
}

/** The name, or the name with the first number that makes it free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} ${number}`;
  return name;
}
