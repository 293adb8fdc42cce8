const PLAIN = /^[ -_a-~]*$/;

/** The spelling that look-ups use: lower case, NFC, straight quotes, nothing invisible. */
export function normalise(word: string): string {
  const lower = word.toLowerCase();
  if (PLAIN.test(lower)) return lower;
  const visible = /\p{L}/u.test(lower) ? lower.replace(/\u00ad|\u200c|\u200d/g, '') : lower;
  return visible
    .replace(/[‘’ʼ`´]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐‑]/g, '-')
    .replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/(\p{M}{30})\p{M}+/gu, '$1') // Composing a longer run of marks is quadratic.
    .normalize('NFC');
}
