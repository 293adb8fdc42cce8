import type { Chain } from './chain.js';
import { FAMILY_BITS as BITS, FIELD } from './lexicon.js';
import type { Traits } from './traits.js';

// Every list has a fixed length, which keeps the time linear in the text.
const RECENT = 48;
const PROMINENT = 16;
const BY_WORD = 4;
const MOST_FOR_PRONOUN = 14;
const MOST_FOR_NOUN = 6;
const MOST_PROMINENT = 8;

const IN_DIALOGUE = BITS.i | BITS.we | BITS.you;

function moveToFront(list: Chain[], chain: Chain, length: number): void {
  const at = list.indexOf(chain);
  if (at >= 0) list.splice(at, 1);
  if (list.unshift(chain) > length) list.pop();
}

/** One is the initials of the other. */
export function isAcronym(one: Traits, other: Traits): boolean {
  const spells = (short: Traits, long: Traits) =>
    short.nameWords.length === 1 &&
    long.nameWords.length > 1 &&
    long.nameWords
      .map((word) => word[0])
      .join('')
      .startsWith(short.word);
  return spells(one, other) || spells(other, one);
}

/** Two names that linking kept apart are one only if their words say so. */
function canBeSameName(one: Traits, other: Traits): boolean {
  const holds = (long: Traits, short: Traits) =>
    short.nameWords.every((word) => long.nameWords.includes(word));
  return holds(one, other) || holds(other, one) || isAcronym(one, other);
}

/** A wrong choice earlier must not keep a person from the pronoun that their name suggests. */
function pronounsFor({ takes, named }: Chain): number {
  if (named?.field !== FIELD.person) return takes;
  const bySex = named.gender > 0 ? BITS.he : named.gender < 0 ? BITS.she : 0;
  const suggested = takes === BITS.it ? BITS.he | BITS.she : bySex;
  return takes | (suggested & named.takes);
}

/** Rules out only what hardly ever happens. The scorer weighs the rest. */
function canBe(phrase: Traits, chain: Chain): boolean {
  const { family, form } = phrase;
  const { families, described, field, named } = chain;
  const own = family ? BITS[family] : 0;
  if ((own | families) & IN_DIALOGUE) return (own & families) !== 0;
  if (!(phrase.takes & pronounsFor(chain))) return false;
  const isName = described.form === 'name';
  if (family && phrase.isPlural)
    return described.isPlural || isName || field === FIELD.group || field === FIELD.person;
  if (family) return !described.isPlural || isName;
  if (phrase.name && named) return canBeSameName(phrase, named);
  if (form === 'name' || described.family) return true;
  return described.isPlural === phrase.isPlural || (isName && !phrase.isPlural);
}

/** Keeps the chains that a later phrase may join. */
export class Candidates {
  readonly #recent: Chain[] = [];
  /** Chains that are spoken of again, and named people and bodies. They stay in reach for longer. */
  readonly #prominent: Chain[] = [];
  readonly #byWord = new Map<string, Chain[]>();

  note(phrase: Traits, chain: Chain): void {
    moveToFront(this.#recent, chain, RECENT);
    const isAgent = chain.named && (chain.field === FIELD.person || chain.field === FIELD.group);
    if (isAgent || chain.members.length > 1) moveToFront(this.#prominent, chain, PROMINENT);
    for (const word of wordsOf(phrase)) {
      if (!this.#byWord.has(word)) this.#byWord.set(word, []);
      moveToFront(this.#byWord.get(word)!, chain, BY_WORD);
    }
  }

  /** The latest first. */
  for(phrase: Traits): Chain[] {
    const found = new Set<Chain>();
    const take = (chains: Chain[], most: number): void => {
      const limit = found.size + most;
      for (const chain of chains) if (found.size < limit && canBe(phrase, chain)) found.add(chain);
    };
    for (const word of wordsOf(phrase))
      for (const chain of this.#byWord.get(word) ?? [])
        if (!phrase.name || canBe(phrase, chain)) found.add(chain);
    const { form } = phrase;
    if (form === 'pronoun' || form === 'definite' || form === 'demonstrative' || form === 'name') {
      take(this.#recent, form === 'pronoun' ? MOST_FOR_PRONOUN : MOST_FOR_NOUN);
      take(this.#prominent, MOST_PROMINENT);
    }
    return [...found].sort((a, b) => b.latest.index - a.latest.index);
  }
}

function wordsOf({ family, word, nameWords, isPair }: Traits): string[] {
  if (family) return [`${family} pronoun`];
  if (isPair) return [`${word} pair`];
  return nameWords.length > 0 ? nameWords : [word];
}
