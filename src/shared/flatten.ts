// The methods of these names take at least twice as long over each item, which tells in code that reads every line.

export function flatMap<T, U>(items: readonly T[], expand: (item: T, at: number) => U | readonly U[]): U[] {
  const all: U[] = [];
  for (let at = 0; at < items.length; at++) {
    const some = expand(items[at] as T, at);
    if (!Array.isArray(some)) all.push(some as U);
    else for (let inner = 0; inner < some.length; inner++) all.push(some[inner]);
  }
  return all;
}

export const flat = <T>(lists: readonly (readonly T[])[]): T[] => flatMap(lists, (list) => list);
