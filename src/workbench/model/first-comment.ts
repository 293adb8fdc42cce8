/** The first paragraph of the comment that opens a rule file. */
export function firstComment(rules: string): string {
  const lines = rules.match(/^(?:%+ ?\S.*\r?\n)+/)?.[0] ?? '';
  return lines.replace(/^%+/gm, '').replace(/\s+/g, ' ').trim();
}
