import type { NameKind } from '../../../src/document/types.js';

export const KINDS: NameKind[] = ['Person', 'Organisation', 'Company', 'Place'];
const LABELS = ['O', ...KINDS.flatMap((kind) => [...'BIES'].map((part) => `${part}-${kind}`))];

/** The model's output for words, from the labels that each has some chance of. */
export function chancesOf(words: Record<string, number>[]) {
  return Float32Array.from(words.flatMap((chances) => LABELS.map((label) => chances[label] ?? 0)));
}
