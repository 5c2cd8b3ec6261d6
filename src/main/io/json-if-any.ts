/** For text that need not be JSON at all, such as a server's reply. Undefined if it is not. */
export function jsonIfAny(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
