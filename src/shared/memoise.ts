/** Past `maxKeys` all is forgotten. Without it, the keys must be few or the function short-lived. */
export function memoise<T, K = string>(compute: (key: K) => T, maxKeys = Infinity): (key: K) => T {
  const known = new Map<K, T>();
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as T;
    if (known.size >= maxKeys) known.clear();
    return known.set(key, compute(key)).get(key) as T;
  };
}
