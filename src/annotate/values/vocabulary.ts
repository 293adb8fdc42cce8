import { lazily } from '../../data/remember.js';
import { readRows, wordLists } from '../../data/rows.js';
import { lookUp } from '../words/lexicon.js';

type Kind = 'cardinal' | 'ordinal' | 'scale' | 'moneyScale' | 'denominator' | 'month' | 'weekday';

const lists = wordLists<Kind>('values/numbers.txt');

/** For each kind of number word, the value of each word. */
export const numberWords = lazily(() => {
  const valuesOf = (pairs: Set<string>): Map<string, number> =>
    new Map([...pairs].map((pair) => [pair.split('=')[0]!, Number(pair.split('=')[1])]));
  const kinds = Object.entries(lists()).map(([kind, pairs]) => [kind, valuesOf(pairs)]);
  return Object.fromEntries(kinds) as Record<Kind, Map<string, number>>;
});

/** The file explains each. */
export type Cue =
  | 'opener'
  | 'label'
  | 'street'
  | 'ratio'
  | 'weighing'
  | 'dose'
  | 'coin'
  | 'change'
  | 'filler'
  | 'hedge'
  | 'workday'
  | 'single'
  | 'notCoin'
  | 'reading'
  | 'recurring'
  | 'beforeDate'
  | 'beforeLength'
  | 'rangeLink'
  | 'moved'
  | 'accounts'
  | 'game'
  | 'season'
  | 'previous'
  | 'current'
  | 'coming'
  | 'early'
  | 'middle'
  | 'late'
  | 'starting'
  | 'ending'
  | 'future'
  | 'record'
  | 'phone'
  | 'notPhone';

export const cues = wordLists<Cue>('values/cues.txt');

/** The word that a short form or a slip stands for. */
export const spellings = lazily(
  () =>
    new Map(
      readRows('values/spellings.tsv').flatMap(([word, others]) =>
        others!.split(',').map((other) => [other, word!] as const),
      ),
    ),
);

export function isPluralNoun(form: string): boolean {
  const tag = lookUp(form)?.tag;
  return tag ? tag === 'NNS' : /^[a-z]{2,}[^su]s$/.test(form);
}

export function monthOf(form: string): number | undefined {
  return numberWords().month.get(form.endsWith('.') ? form.slice(0, -1) : form);
}

/** From 1, for Monday. */
export function weekdayOf(form: string): number | undefined {
  return numberWords().weekday.get(form.endsWith('.') ? form.slice(0, -1) : form);
}
