// The tables of data/events. Each file explains its columns.
import { lazily } from '../../data/remember.js';
import { readRows, splitList, wordLists } from '../../data/rows.js';

export const eventWords = wordLists<
  | 'preposition'
  | 'accepting'
  | 'planned'
  | 'possible'
  | 'denied'
  | 'done'
  | 'shared'
  | 'clausal'
  | 'linked'
  | 'will'
  | 'may'
  | 'supposing'
  | 'awaiting'
  | 'hedging'
  | 'denying'
  | 'later'
  | 'earlier'
  | 'striking'
  | 'apart'
  | 'traded'
  | 'refusing'
  | 'failing'
  | 'supporting'
  | 'undergoing'
  | 'judging'
  | 'directing'
  | 'part'
  | 'holding'
  | 'held'
  | 'premises'
  | 'thinking'
  | 'whole'
  | 'firm'
  | 'naming'
  | 'saying'
  | 'wording'
>('events/words.txt');

/** A slot is a place beside a word: a preposition, or one of these. */
export const USUAL_ROLES: Record<string, string> = {
  subject: 'agent',
  /** The subject of a verb that has no object. */
  alone: 'agent',
  object: 'theme',
  /** Of two objects, or of an object and a clause. */
  first: 'recipient',
  second: 'theme',
  owner: 'agent',
  modifier: 'theme',
};

export type Part = 'v' | 'n';

export interface Frame {
  /** By slot. `other` is any role but agent, theme and recipient. */
  roles: Map<string, string>;
  /** A noun's verb, or what a verb implies. */
  means: string[];
}

export interface Concept {
  names: string[];
  isSudden: boolean;
  /** Nouns such as "deal", which can stand for an earlier event of this kind. */
  pointers: string[];
}

export interface Wording {
  concept: Concept;
  /** The particle, object and prepositions that the word must have. */
  needs: string[];
  /** It must have a theme, which the last of `needs` marks if there is one. */
  needsTheme: boolean;
  isAttempt: boolean;
}

const rolesIn = (cell?: string) =>
  splitList(cell).map((pair) => pair.split(':') as [string, string]);

const frames = lazily(() => {
  const all = new Map<string, Frame>();
  for (const [word, part, roles, means] of ['frames', 'roles'].flatMap((name) =>
    readRows(`events/${name}.tsv`),
  )) {
    const known = all.get(`${part} ${word}`);
    all.set(`${part} ${word}`, {
      roles: new Map([...(known?.roles ?? []), ...rolesIn(roles)]),
      means: known?.means ?? splitList(means),
    });
  }
  return all;
});

export const frameOf = (word: string, part: Part): Frame | undefined =>
  frames().get(`${part} ${word}`);

const concepts = lazily(() => {
  const wordings = new Map<string, Wording[]>();
  const [closed, pointers] = [new Set<string>(), new Set<string>()];
  for (const row of readRows('events/concepts.tsv')) {
    const [names = [], traits = [], verbs = [], nouns = [], attempts = [], pointing = []] =
      row.map(splitList);
    const concept = { names, isSudden: traits.includes('sudden'), pointers: pointing };
    const add = (part: Part, texts: string[], isAttempt = false): void => {
      for (const text of texts) {
        const [lemma, ...rest] = text.split(' ');
        const needs = rest.filter((word) => word !== '_');
        const wording = { concept, needs, needsTheme: rest.includes('_'), isAttempt };
        wordings.set(`${part} ${lemma}`, [...(wordings.get(`${part} ${lemma}`) ?? []), wording]);
      }
    };
    add('v', verbs);
    add('n', nouns);
    add(
      'v',
      attempts.filter((text) => text.split(' ').length > 2),
      true,
    );
    add('n', attempts, true);
    if (traits.includes('closed')) for (const name of names) closed.add(name);
    for (const noun of pointing) pointers.add(noun);
  }
  return { wordings, closed, pointers };
});

export const wordingsOf = (lemma: string, part: Part): Wording[] =>
  concepts().wordings.get(`${part} ${lemma}`) ?? [];

/** Whether only its listed wordings stand for a concept. */
export const isClosed = (name: string): boolean => concepts().closed.has(name);

export const isPointer = (noun: string): boolean => concepts().pointers.has(noun);
