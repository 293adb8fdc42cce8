const MOST_REMEMBERED = 40_000;
const LONGEST_REMEMBERED = 32;

/** Keeps a pure function's results for tokens. The cache is bounded, and only ever saves time. */
export function rememberTokens<Result>(
  compute: (token: string) => Result,
): (token: string) => Result {
  const remembered = new Map<string, Result>();
  return (token) => {
    let result = remembered.get(token);
    if (result !== undefined) return result;
    if (token.length > LONGEST_REMEMBERED) return compute(token);
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    // A slice would keep its whole document alive; joining makes a string of its own.
    const copy = token.split('').join('');
    result = compute(copy);
    remembered.set(copy, result);
    return result;
  };
}
