/** Past `maxKeys` all is forgotten. Without it, the keys must be few or the function short-lived. */
export function memoise<T>(compute: (key: string) => T, maxKeys = Infinity): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as T;
    if (known.size >= maxKeys) known.clear();
    return known.set(key, compute(key)).get(key) as T;
  };
}
