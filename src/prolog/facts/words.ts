import { positionsIn } from '../../document/ranges.js';
import { wrongArgument } from '../prolog-error.js';
import { isVariable, type Term, textOf } from '../terms.js';
import { indexOf, wordId } from './annotations.js';
import type { Facts } from './facts.js';
import { attribute, type Lookup, type Lookups } from './lookup.js';
import { patternOf } from './patterns.js';

const tokenAt = (at: number, facts: Facts): string => facts.document.words.token(at);

export const WORD_FACTS: Lookups = {
  'token/2': attribute('word', tokenAt),
  'lower/2': attribute('word', (at, facts) => tokenAt(at, facts).toLowerCase()),
  'lemma/2': attribute('word', (at, facts) => facts.document.words.lemma(at)),
  'stem/2': attribute('word', (at, facts) => facts.document.words.stem(at)),
  'position/2': attribute('word', (at) => at),
  'shape/2': attribute('word', (at, facts) => shapeOf(tokenAt(at, facts))),
  'part_of_speech/2': attribute('word', (at, facts) => facts.layer('syntax')[at]!.tag),
  'upos/2': attribute('word', (at, facts) => facts.layer('syntax')[at]!.upos),
  'regex/2': tokenTest('regex', (pattern, facts) => {
    const compiled = patternOf(facts, pattern);
    const isAnchored = /^(\(\?\w+\))?\^|(^|[^\\])\$$/.test(pattern);
    return (token) =>
      isAnchored ? compiled.matcher(token).find() : compiled.matcher(token).matches();
  }),
  'fuzzy/2': tokenTest('fuzzy', (text) => {
    const wanted = [...text.normalize().toLowerCase()];
    const edits = wanted.length >= 9 ? 2 : wanted.length >= 4 ? 1 : 0;
    return (token) => withinEdits([...token.toLowerCase()], wanted, edits);
  }),
  'sentence/2': attribute('sentence', (at, facts) =>
    positionsIn(facts.document.sentences[at]!).map(wordId),
  ),
  'sentence_position/2': attribute('sentence', (at) => at),
};

/** A test on a word's text, run once for each different word. */
function tokenTest(
  name: string,
  makeTest: (given: string, facts: Facts) => (token: string) => boolean,
): Lookup {
  function tester(given: Term, facts: Facts): (at: number) => boolean {
    const text = textOf(given);
    if (text === undefined)
      throw wrongArgument('atom', given, `${name} needs text to compare words with.`);
    return facts.cached(`${name} ${text}`, () => {
      const test = makeTest(text, facts);
      const { strings, tokens } = facts.document.words.columns;
      const verdicts = new Array<boolean | undefined>(strings.length);
      return (at: number): boolean => {
        const token = tokens[at]!;
        verdicts[token] ??= test(strings[token]!.normalize());
        return verdicts[token];
      };
    });
  }
  const lookup: Lookup = ([word, given], facts) => {
    const passes = tester(given!, facts);
    if (isVariable(word)) {
      const all = (): Term[][] => {
        const rows: Term[][] = [];
        for (let at = 0; at < facts.document.words.length; at++)
          if (passes(at)) rows.push([wordId(at)]);
        return rows;
      };
      return facts.cached(passes, all);
    }
    const at = indexOf(facts, 'word', word!);
    return at !== undefined && passes(at) ? [[]] : [];
  };
  return Object.assign(lookup, { tester });
}

function shapeOf(token: string): string {
  return token
    .replace(/\p{M}/gu, '')
    .replace(/[\p{L}\p{Nd}]/gu, (letter) =>
      /\p{Nd}/u.test(letter) ? 'd' : /\p{Lu}/u.test(letter) ? 'X' : 'x',
    )
    .replace(/(.)\1{4,}/gu, '$1$1$1$1');
}

/** Whether so many insertions, deletions, replacements or swaps turn one into the other. */
function withinEdits(a: string[], b: string[], edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  const differs = a.findIndex((letter, index) => letter !== b[index]);
  if (differs < 0) return true;
  if (edits === 0) return false;
  const rest = (skipA: number, skipB: number): boolean =>
    withinEdits(a.slice(differs + skipA), b.slice(differs + skipB), edits - 1);
  const swapped = a[differs] === b[differs + 1] && a[differs + 1] === b[differs];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}
