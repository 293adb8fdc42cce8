import { LRUCache } from 'lru-cache';

const MOST_TOKENS = 40_000;
const LONGEST_TOKEN = 32;

/** Runs `load` on first use and keeps its result. */
export function lazily<T>(load: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= load();
    return value;
  };
}

/** Keeps the results of a pure function for the `limit` keys that were used last. */
export function remember<Key extends {}, Value extends {}>(
  limit: number,
  compute: (key: Key) => Value,
  keep: (key: Key) => Key | undefined = (key) => key,
): (key: Key) => Value {
  // The cache takes its room when it is made, and many are never used.
  let results: LRUCache<Key, Value> | undefined;
  return (key) => {
    results ??= new LRUCache({ max: limit });
    const known = results.get(key);
    if (known !== undefined) return known;
    const kept = keep(key);
    const value = compute(kept ?? key);
    if (kept !== undefined) results.set(kept, value);
    return value;
  };
}

/** As `remember`, for the words of documents. */
export function rememberTokens<Value extends {}>(
  compute: (token: string) => Value,
): (token: string) => Value {
  // A slice would keep its whole document alive; joining makes a string of its own.
  return remember(MOST_TOKENS, compute, (token) =>
    token.length > LONGEST_TOKEN ? undefined : token.split('').join(''),
  );
}
