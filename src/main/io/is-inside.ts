import { isAbsolute, relative, sep } from 'node:path';

/** Compares names only: resolve links first where they matter. A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}
