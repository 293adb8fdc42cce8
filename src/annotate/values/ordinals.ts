import type { Entity, Tokenised, Value } from '../../document/types.js';
import { entityOf } from '../entities/view.js';
import { readAmount } from './amounts.js';
import { readOrdinal } from './numbers.js';
import { Sentence } from './sentence.js';

/** "30 second", "per second" and "a third of" hold no ordinal. */
function isOtherWord(s: Sentence, at: number): boolean {
  const before = s.form(at - 1);
  if (s.form(at) === 'second')
    return before === 'per' || (before === 'a' && !/^[a-z]/.test(s.form(at + 1)));
  return before === 'a' && s.form(at + 1) === 'of';
}

/** Finds "3rd" and "twenty-first", in dates too. */
export function findOrdinals(doc: Tokenised): Entity[] {
  return doc.sentences.flatMap((range) => {
    const s = new Sentence(doc, range);
    const found: Value[] = [];
    for (let at = 0; at < s.length; at++) {
      const ordinal = readOrdinal(s, at);
      if (ordinal && !isOtherWord(s, at)) {
        const { to, value } = ordinal;
        found.push({ kind: 'Ordinal', from: range.from + at, to: range.from + to, value });
      }
      // An amount takes its fraction or its unit along: "one third", "30-second".
      const isArticle = /^an?$/.test(s.form(at));
      at = ((ordinal ?? (isArticle ? undefined : readAmount(s, at)))?.to ?? at + 1) - 1;
    }
    return found.map((value) => entityOf(doc, value));
  });
}
