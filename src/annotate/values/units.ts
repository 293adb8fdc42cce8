import { lazily } from '../../data/remember.js';
import { unitRows } from '../../data/units.js';
import type { ValueKind } from '../../document/types.js';
import { scan } from '../words/scan.js';
import type { Sentence } from './sentence.js';
import { cues } from './vocabulary.js';

interface Unit {
  kind: ValueKind | 'Cents';
  /** Empty where the name does not settle it: "pesos". */
  unit: string;
}

/** Names by their first word, longest first. One in capitals must be written so. */
type Names = Map<string, { words: string[]; unit: Unit }[]>;

function addNames(names: Names, list: string[], unit: Unit): void {
  for (const name of list) {
    // Cut as it would be before a number, so that "rs." and "ft." match the text's words.
    const bounds = scan(`${name} 1`).slice(0, -2);
    const words = bounds.flatMap((start, i) => (i % 2 ? [] : name.slice(start, bounds[i + 1])));
    const first = words[0]!.toLowerCase();
    const others = names.get(first) ?? [];
    names.set(
      first,
      [...others, { words, unit }].sort((a, b) => b.words.length - a.words.length),
    );
  }
}

const names = lazily(() => {
  const sides = { before: new Map() as Names, after: new Map() as Names };
  for (const { kind, unit, either, after } of unitRows()) {
    addNames(sides.before, either, { kind, unit } as Unit);
    addNames(sides.after, [...either, ...after], { kind, unit } as Unit);
  }
  return sides;
});

/** Currencies by the last word of their names, in the singular, with the words that come before it. */
const countries = lazily(() => {
  const byCoin = new Map<string, { country: string[]; unit: string }[]>();
  for (const { kind, unit, after } of unitRows())
    for (const name of kind === 'Money' ? after : []) {
      const country = name.split(' ');
      const coin = country.pop()!.replace(/s$/, '');
      byCoin.set(coin, [...(byCoin.get(coin) ?? []), { country, unit }]);
    }
  return byCoin;
});

const SHARED_LETTERS = 4;
const LONGEST_COUNTRY = 3;

/** "Kenya" and "Kenyan", "Taiwan" and "Taiwanese". */
const isAlike = (a: string, b: string): boolean =>
  a === b ||
  (Math.min(a.length, b.length) >= SHARED_LETTERS && (a.startsWith(b) || b.startsWith(a)));

/** A currency by any form of its country's name, or by none: "Kenya shillings", "Canadian cents", "ngultrum". */
export function readCoin(s: Sentence, at: number): (Unit & { to: number }) | undefined {
  for (let last = at; last <= at + LONGEST_COUNTRY && /^\p{L}/u.test(s.form(last)); last++) {
    const coin = s.form(last).replace(/s$/, '');
    const all = countries().get(coin === 'cent' ? 'dollar' : coin);
    if (!all) continue;
    const named = all.filter(
      ({ country }) =>
        last === at ||
        (country.length === last - at && country.every((word, i) => isAlike(word, s.form(at + i)))),
    );
    const isDoubtful = cues().notCoin.has(s.form(last)) || s.isCapitalised(last);
    // "5 Ruritanian dollars" is money, of a currency that the table lacks.
    const isForeign =
      last > at && s.isCapitalised(at) && s.isCapitalised(last - 1) && coin !== s.form(last);
    if (named.length > 0 ? last === at && isDoubtful : isDoubtful || !isForeign) return undefined;
    const [unit = '', other] = new Set(named.map((each) => each.unit));
    return {
      to: last + 1,
      kind: coin === 'cent' ? 'Cents' : 'Money',
      unit: other === undefined ? unit : '',
    };
  }
  return undefined;
}

/** The currency that letters stand for before a number. */
export function signNamed(letters: string): Unit | undefined {
  const isIt = ([word, more]: string[]): boolean =>
    !more && (word === letters || word === letters.toLowerCase());
  return names()
    .before.get(letters.toLowerCase())
    ?.find(({ words }) => isIt(words))?.unit;
}

/** Reads the name of a unit or a currency that can stand on the given side of a number. */
export function readUnit(
  s: Sentence,
  at: number,
  side: 'before' | 'after',
): (Unit & { to: number }) | undefined {
  const name = names()
    [side].get(s.form(at))
    ?.find(({ words }) =>
      words.every((word, i) => s.form(at + i) === word || s.token(at + i) === word),
    );
  return name && { ...name.unit, to: at + name.words.length };
}
