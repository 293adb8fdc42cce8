import type { Tokenised, Value } from '../../document/types.js';

/** Finds numbers written in digits. */
export function findValues(doc: Tokenised): Value[] {
  return doc.words.flatMap(({ token }, from): Value[] =>
    /^\d+$/.test(token) ? [{ kind: 'Number', from, to: from + 1, value: Number(token) }] : [],
  );
}
