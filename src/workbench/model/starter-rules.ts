import type { EntityOutput, WordOutput } from '../../pipeline/response.js';
import type { RuleOutput } from '../../prolog/solve/output.js';
import { quoteAtom } from '../../prolog/syntax/write-term.js';
import { type Draft, writeRule } from './drafts.js';
import { matchKey, rangeOf } from './matches.js';
import { extentOf, type Reading, textOfWords } from './reading.js';

export const MAX_STARTER_WORDS = 30;

/** Broad enough that the rule finds more than the phrase it was made from. */
const BROAD_TYPES = ['Person', 'Organisation', 'Place'];

const MAX_VERBS = 3;

const NEXT_ELEMENT = `,\n${' '.repeat('    sequence('.length)}`;

export interface Starter extends Draft {
  title: string;
  /** The variables that stand for the selected words, if those of the head need not. */
  inner?: string[];
}

/** Rules that may find the given words, the most general first. Those of one title are rivals. */
export function starterRules(reading: Reading, words: WordOutput[]): Starter[] {
  const phrase = textOfWords(reading, words).replace(/\s+/g, ' ');
  const lemmas = words.map(lemmaTest).join(', ');
  return [
    ...events(reading, words),
    ...withVariables(reading, words),
    ...whoDidWhat(words),
    {
      title: 'Who said what',
      variables: ['Speaker', 'Words'],
      inner: ['Words'],
      goals: ['statement(Words, Speaker)'],
    },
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

function withVariables({ entities }: Reading, words: WordOutput[]): Starter[] {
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

function mainWords(words: WordOutput[], tag: RegExp): WordOutput[] {
  return words
    .filter(({ partOfSpeech }) => tag.test(partOfSpeech))
    .filter(({ relationToParent: label = '' }) => !/^(aux|cop)/.test(label))
    .slice(0, MAX_VERBS);
}

/** An event with two named parties comes before one that has only words in a part, or lacks it. */
function events(reading: Reading, words: WordOutput[]): Starter[] {
  const concepts = [...mainWords(words, /^VB/), ...mainWords(words, /^NNS?$/)].map((word) => {
    const particle = reading.words.find(
      (other) => other.parentPosition === word.position && other.relationToParent === 'prt',
    );
    return particle ? `${word.lemma} ${particle.lemma}` : word.lemma;
  });
  const [who, what] = ['event_party(Event, agent, Who)', 'event_party(Event, theme, What)'];
  const shapes: Draft[] = [
    { variables: ['Who', 'What'], goals: [who, what] },
    { variables: ['Who', 'What'], goals: [who, 'event_role(Event, theme, What)'] },
    { variables: ['What'], goals: [what] },
    { variables: ['Who'], goals: [who] },
  ];
  return shapes.flatMap(({ variables, goals }) =>
    concepts.map((concept) => ({
      title: 'This event, in any wording',
      variables: [...variables, 'Status'],
      inner: ['Event'],
      goals: [`event(Event, ${quoteAtom(concept)})`, ...goals, 'event_status(Event, Status)'],
    })),
  );
}

/** `svo` gives single words, so where one is part of a name, the rule goes on to that name. */
function whoDidWhat(words: WordOutput[]): Starter[] {
  const sides = (variable: string, word: string): [argument: string, goals: string[]][] => [
    [word, [`inside(${word}, ${variable}), entity(${variable}, _)`]],
    [variable, []],
  ];
  return mainWords(words, /^VB/).flatMap(({ lemma }) =>
    sides('Who', 'Subject').flatMap(([subject, toWho]) =>
      sides('What', 'Object').map(([object, toWhat]) => ({
        title: 'Who did this to what, however it is put',
        variables: ['Who', 'What'],
        inner: ['Verb'],
        goals: [
          `svo(${subject}, Verb, ${object})`,
          `lemma(Verb, ${quoteAtom(lemma)})`,
          ...toWho,
          ...toWhat,
        ],
      })),
    ),
  );
}

/** A program that tries them all. */
export function trialOf(starters: Starter[]): string {
  return starters
    .map(({ variables, inner = [], goals }, index) =>
      writeRule(`starter${index}`, { variables: [...variables, ...inner], goals }),
    )
    .join('\n');
}

/** For each title, the first starter whose trial found the words, with its number of matches. */
export function provenStarters(
  starters: Starter[],
  { rules }: RuleOutput,
  words: WordOutput[],
): (Starter & { matches: number })[] {
  const { from, to } = extentOf(words);
  const proven = new Map<string, Starter & { matches: number }>();
  for (const [index, starter] of starters.entries()) {
    const { title, variables, inner = variables } = starter;
    const matches = rules[`starter${index}`]?.matches ?? [];
    const findsThem = matches
      .flatMap((match) => inner.flatMap((variable) => match[variable] ?? []))
      .map(rangeOf)
      .some((range) => range && range.from < to && range.to > from);
    if (!findsThem || proven.has(title)) continue;
    const heads = matches.map((match) =>
      Object.fromEntries(variables.map((name) => [name, match[name] ?? []])),
    );
    proven.set(title, { ...starter, matches: new Set(heads.map(matchKey)).size });
  }
  return [...proven.values()];
}
