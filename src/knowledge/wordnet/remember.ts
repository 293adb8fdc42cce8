/**
 * Keeps a pure function's latest results, at most twice `limit` of them. When the newer half is
 * full the older half is dropped, so results in steady use stay.
 */
export function remember<K, V>(limit: number, compute: (key: K) => V): (key: K) => V {
  let newer = new Map<K, V>();
  let older = new Map<K, V>();
  return (key) => {
    const known = newer.get(key);
    if (known !== undefined) return known;
    const value = older.get(key) ?? compute(key);
    if (newer.size >= limit) [older, newer] = [newer, new Map()];
    newer.set(key, value);
    return value;
  };
}
