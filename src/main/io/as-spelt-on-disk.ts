import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** macOS takes accents apart in names, and other systems then see another name. A missing path stays as it is. */
export function asSpeltOnDisk(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const [folder, name] = [asSpeltOnDisk(dirname(path)), basename(path)];
  return join(folder, namesIn(folder).find((other) => other.normalize() === name.normalize()) ?? name);
}
