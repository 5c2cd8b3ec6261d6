import { Failure } from '../../shared/problem';

const GUID = /(?<![\da-f])([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})(?![\da-f])/;

/** The id in what a person pasted: a GUID in any spelling, a UDI, or an address in the backoffice. */
export function guidOf(typed: string, kind: string): string {
  const parts = GUID.exec(typed.toLowerCase());
  if (parts) return parts.slice(1).join('-');
  throw new Failure('bad-id', `"${typed}" is not the id of a ${kind}: use the GUID on its Info tab in the backoffice.`);
}

export const sameGuid = (one?: string | null, other?: string | null): boolean =>
  Boolean(one) && one?.toLowerCase() === other?.toLowerCase();
