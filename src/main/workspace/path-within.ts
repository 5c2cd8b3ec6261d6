import { join } from 'node:path';
import { Failure } from '../../shared/problem';

/** The path of something directly inside a folder. A name that would lead elsewhere is refused. */
export function pathWithin(folder: string, name: string): string {
  if (name === '' || name.startsWith('.') || /[/\\:\0]/.test(name)) {
    throw new Failure(
      'name-invalid',
      `“${name}” is not allowed as a name: it must not be empty, start with a dot or hold a slash or colon.`,
    );
  }
  return join(folder, name);
}
