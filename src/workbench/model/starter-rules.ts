import type { EntityOutput, WordOutput } from '../../pipeline/response.js';
import { quoteAtom } from '../../prolog/syntax/write-term.js';
import type { Draft } from './drafts.js';
import { type Reading, textOfWords } from './reading.js';

export const MAX_STARTER_WORDS = 30;

/** Broad enough that the rule finds more than the phrase it was made from. */
const BROAD_TYPES = ['Person', 'Organisation', 'Place'];

const NEXT_ELEMENT = `,\n${' '.repeat('    sequence('.length)}`;

export interface Starter extends Draft {
  title: string;
}

/** Rules that find the given words, from the most general to the most exact. */
export function starterRules(reading: Reading, words: WordOutput[]): Starter[] {
  const phrase = textOfWords(reading, words).replace(/\s+/g, ' ');
  const lemmas = words.map(lemmaTest).join(', ');
  return [
    ...withBlanks(reading, words),
    ...whoDidWhat(reading, words),
    {
      title: 'These words, in any form',
      variables: ['Phrase'],
      goals: [`sequence(capture(Phrase, [${lemmas}]))`],
    },
    {
      title: 'Exactly these words',
      variables: ['Phrase'],
      goals: [`mention(Phrase, ${quoteAtom(phrase)})`],
    },
  ];
}

function lemmaTest({ lemma }: WordOutput): string {
  return `lemma(${quoteAtom(lemma)})`;
}

export function usefulType({ type }: EntityOutput): string | undefined {
  return BROAD_TYPES.find((broad) => type.includes(broad)) ?? type.at(-1);
}

function withBlanks({ entities }: Reading, words: WordOutput[]): Starter[] {
  const last = words.at(-1)!.position;
  const variables: string[] = [];
  const elements: string[] = [];
  for (let index = 0; index < words.length; ) {
    const word = words[index]!;
    const [entity] = entities
      .filter(({ matchingTokens: at }) => at[0] === word.position && at.at(-1)! <= last)
      .filter(usefulType)
      .sort((a, b) => b.endingPos - a.endingPos);
    index += entity?.matchingTokens.length ?? 1;
    if (!entity) {
      elements.push(lemmaTest(word));
      continue;
    }
    const type = usefulType(entity)!;
    const base = /^[A-Z]\w*$/.test(type) ? type : 'Name';
    let variable = base;
    for (let number = 2; variables.includes(variable); number++) variable = `${base}${number}`;
    variables.push(variable);
    elements.push(`entity_type(${variable}, ${quoteAtom(type)})`);
  }
  if (variables.length === 0) return [];
  const goals = [`sequence(${elements.join(NEXT_ELEMENT)})`];
  return [{ title: 'This wording, with any names and amounts', variables, goals }];
}

function whoDidWhat(reading: Reading, words: WordOutput[]): Starter[] {
  const hasObject = ({ position }: WordOutput): boolean =>
    reading.words.some(
      ({ parentPosition, relationToParent: label }) =>
        parentPosition === position && (label === 'dobj' || label === 'nsubjpass'),
    );
  const verb = words.find((word) => word.partOfSpeech.startsWith('VB') && hasObject(word));
  if (!verb) return [];
  const goals = ['svo(Who, Verb, What)', `lemma(Verb, ${quoteAtom(verb.lemma)})`];
  return [{ title: 'Who did this to what, however it is put', variables: ['Who', 'What'], goals }];
}
