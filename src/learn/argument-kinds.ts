import { positionsIn } from '../document/ranges.js';
import { mentionAt } from '../document/references.js';
import type { WordRange } from '../document/types.js';
import type { Example } from './example.js';

/** What a rule's argument can be. */
interface ArgumentKind {
  called: string;
  all(example: Example): WordRange[];
  /** Finds each of them. */
  goals(variable: string): string[];
  /** Finds the one that has a word. */
  around(variable: string, word: string): string[];
}

const NOUN_TAGS = ['NOUN', 'PROPN'];

/** Each noun with the run of compound nouns and adjectives that it heads: "sharp chest pain". */
function terms({ document: { syntax, sentences } }: Example): WordRange[] {
  const isNoun = (at: number): boolean => NOUN_TAGS.includes(syntax[at]!.upos);
  return sentences.flatMap((sentence) =>
    positionsIn(sentence).flatMap((at) => {
      if (!isNoun(at) || syntax[at]!.dep === 'compound') return [];
      let from = at;
      while (from > 0 && ['compound', 'amod'].includes(syntax[from - 1]!.dep)) from--;
      return { from, to: at + 1 };
    }),
  );
}

const MODIFIER = 'or(dep(_, _, compound), dep(_, _, amod))';

const termGoal = (variable: string): string =>
  `sequence(not_preceded_by(${MODIFIER}), capture(${variable}, [zero_or_more(${MODIFIER}), ` +
  `and(or(upos('NOUN'), upos('PROPN')), not(dep(_, _, compound)))]))`;

/** The plainest first. */
export const ARGUMENT_KINDS = {
  entity: {
    called: 'a name or a value',
    all: ({ document }) => document.entities,
    goals: (variable) => [`entity(${variable}, _)`],
    around: (variable, word) => [`entity_tokens_overlap(${variable}, ${word})`],
  },
  word: {
    called: 'one word',
    all: ({ document }) => document.words.map((at) => ({ from: at, to: at + 1 })),
    goals: (variable) => [`token(${variable}, _)`],
    around: () => [],
  },
  sentence: {
    called: 'a sentence',
    all: ({ document }) => document.sentences,
    goals: (variable) => [`sentence(${variable}, _)`],
    around: (variable, word) => [`sentence_overlap(${variable}, ${word})`],
  },
  nounPhrase: {
    called: 'a noun phrase',
    all: ({ document }) => document.nounPhrases,
    goals: (variable) => [`noun_phrase(${variable}, _)`],
    around: (variable, word) => [`noun_phrase_overlap(${variable}, ${word})`],
  },
  term: {
    called: 'a noun with its modifiers',
    all: terms,
    goals: (variable) => [termGoal(variable)],
    around: (variable, word) => [termGoal(variable), `inside(${word}, ${variable})`],
  },
  role: {
    called: 'a part in an event',
    all: ({ document }) => document.events.flatMap(({ roles }) => roles),
    goals: (variable) => [`event_role(_, _, ${variable})`],
    around: (variable, word) => [`event_role(_, _, ${variable})`, `inside(${word}, ${variable})`],
  },
} satisfies Record<string, ArgumentKind>;

export type KindName = keyof typeof ARGUMENT_KINDS;

export const KIND_NAMES = Object.keys(ARGUMENT_KINDS) as KindName[];

/** The name that `refers_to/2` gives for a word. */
export function nameFor({ document: { references } }: Example, at: number): WordRange | undefined {
  return references.referents[mentionAt(references, at)?.referent ?? -1]?.name;
}
