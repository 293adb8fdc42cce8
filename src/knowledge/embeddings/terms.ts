const PLAIN = /^[a-z0-9]{1,64}$/;
const ASCII = /^[ -~]*$/;

function withoutAccents(run: string): string[] {
  const bare = run.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The runs of letters and digits in a text, in lower case and without accents. */
export function splitTerms(text: string): string[] {
  const lower = text.toLowerCase();
  if (PLAIN.test(lower)) return [lower];
  if (ASCII.test(lower)) return lower.match(/[a-z0-9]{1,64}/g) ?? [];
  const terms: string[] = [];
  // Cut first: normalising takes quadratic time on a long run of combining marks.
  for (const run of lower.match(/[\p{L}\p{N}\p{M}]{1,64}/gu) ?? []) {
    if (PLAIN.test(run)) terms.push(run);
    else terms.push(...withoutAccents(run));
  }
  return terms;
}
