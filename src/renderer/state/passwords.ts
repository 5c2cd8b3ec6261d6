import { call } from '../api/studio';

/** By source id. The viewer opens a PDF for itself, so it needs the password too. */
export const passwords = new Map<string, string>();

export async function unlock(sourceId: string, password: string): Promise<void> {
  await call('authoring.unlock', { sourceId, password });
  passwords.set(sourceId, password);
}
