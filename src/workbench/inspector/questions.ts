import type { WordOutput } from '../../pipeline/response.js';
import type { Match } from '../../prolog/solve/output.js';
import { analyze } from '../api/client.js';
import { CONTEXT_RULES, furtherFact } from '../model/further-facts.js';
import { entityFacts, type Fact } from '../model/goals.js';
import { rangeOf, textOf } from '../model/matches.js';
import { entitiesIn, isWhole, READING_RULES, type Reading, VALUED } from '../model/reading.js';
import { type Content, passageOf, readingOf } from '../model/requests.js';
import { options } from '../state/workspace.js';
import questions from './questions.pl';

// The inspector asks in the rules' own language, so that what it says is what they would find.

async function ask(
  content: Content,
  [question, ...others]: [string, ...string[]],
  metadata: Record<string, string | number>,
  signal: AbortSignal,
) {
  const request = { ...readingOf(content, options.peek()), language: 'eng' as const, metadata };
  const rules = `${questions}\n${CONTEXT_RULES}\n${READING_RULES}`;
  const { response, error } = await analyze(
    { ...request, rules, extractors: [question, ...others] },
    signal,
  );
  if (error) throw new Error(error);
  return { response, matches: response.customAnnotationOutput!.rules[question]!.matches };
}

/** What holds of a word in the light of the whole document: its sense, its entities, its scope. */
export async function furtherFacts(
  reading: Reading,
  word: WordOutput,
  signal: AbortSignal,
): Promise<Fact[]> {
  const position = isWhole(reading) ? word.position : await positionInWhole(reading, word, signal);
  if (position === undefined) return [];
  const more = isWhole(reading) ? [] : ['entities', VALUED];
  const { response, matches } = await ask(reading, ['word_fact', ...more], { position }, signal);
  const entities = entitiesIn(response).filter(({ matchingTokens }) =>
    matchingTokens.includes(position),
  );
  return [...entities.flatMap(entityFacts), ...matches.map(furtherFact)];
}

async function positionInWhole(
  reading: Reading,
  word: WordOutput,
  signal: AbortSignal,
): Promise<number | undefined> {
  const { matches } = await ask(reading, ['alike'], { token: word.token }, signal);
  const same = matches.find(({ Word }) => rangeOf(Word![0]!)?.from === word.startingPos);
  return same && Number(argumentOf(same, 'Position'));
}

/** A sentence's words, with their parents in the tree that `dep/3` follows. */
export async function inUniversalTree(
  reading: Reading,
  sentence: number,
  signal: AbortSignal,
): Promise<WordOutput[]> {
  const { matches } = await ask(
    passageOf(reading, reading.passage),
    ['universal_arc'],
    { sentence },
    signal,
  );
  const arcs = new Map(matches.map((match) => [Number(argumentOf(match, 'Position')), match]));
  return (reading.sentences[sentence] ?? []).map((word) => {
    const arc = arcs.get(word.position);
    const parentPosition = arc && Number(argumentOf(arc, 'HeadPosition'));
    return { ...word, parentPosition, relationToParent: arc && argumentOf(arc, 'Dep') };
  });
}

function argumentOf(match: Match, argument: string): string {
  return textOf(match[argument]![0]!);
}
