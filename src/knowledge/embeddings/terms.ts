const PLAIN = /^[a-z0-9]+$/;

/** The runs of letters and digits in a text, in lower case and without accents. */
export function splitTerms(text: string): string[] {
  const lower = text.toLowerCase();
  if (PLAIN.test(lower)) return [lower];
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return bare.toLowerCase().match(/[\p{L}\p{N}]{1,64}/gu) ?? [];
}
