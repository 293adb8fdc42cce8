/** Says whether a hyphen at the end of a line only breaks a word, by the two lines. */
export type HyphenJudge = (before: string, after: string) => boolean;

/** The document's own spelling elsewhere decides, and then English's. */
export function hyphenJudge(lines: string[], isWord: (word: string) => boolean): HyphenJudge {
  let written: Set<string> | undefined;
  return (before, after) => {
    const head = /\p{L}+(?=-$)/u.exec(before.slice(-40))?.[0];
    const tail = /^\p{L}+/u.exec(after)?.[0];
    if (!head || !tail) return false;
    written ??= new Set(
      lines.flatMap((line) => line.toLowerCase().match(/\p{L}+(?:-\p{L}+)?/gu) ?? []),
    );
    const [first, second] = [head.toLowerCase(), tail.toLowerCase()];
    if (written.has(first + second)) return true;
    if (written.has(`${first}-${second}`) || (/\p{Ll}$/u.test(head) && /^\p{Lu}/u.test(tail)))
      return false;
    if (isWord(first + second)) return true;
    return /\p{Ll}$/u.test(head) && !(isWord(first) && isWord(second) && second.length > 2);
  };
}
