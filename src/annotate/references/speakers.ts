// Gives "I" and "we" inside a quotation to whoever speaks.
import type { Statement } from '../../document/events.js';
import { is } from '../tree/tree.js';
import type { Chain } from './chain.js';
import { FIELD } from './lexicon.js';
import type { Traits } from './traits.js';

const STEPS_TO_EMPLOYER = 3;

/** For people, the named body in "Globex chairman Tom Hale" or "a spokesman for Globex". */
function findEmployers(chainOf: Map<Traits, Chain>, chainAt: Map<number, Chain>) {
  const employers = new Map<Chain, Chain>();
  for (const [phrase, body] of chainOf) {
    if (!body.named || body.field !== FIELD.group) continue;
    let { node } = phrase;
    for (let step = 0; step < STEPS_TO_EMPLOYER; step++) {
      if (!node.head || !is(node, 'compound', 'nmod', 'appos', 'flat')) break;
      node = node.head;
      const person = chainAt.get(node.position);
      if (person?.field === FIELD.person && !employers.has(person)) employers.set(person, body);
    }
  }
  return employers;
}

/** Changes `chainOf`. A person's "we" is their organisation, and stays open if none is named. */
export function joinSpeakers(chainOf: Map<Traits, Chain>, statements: Statement[]): void {
  const chainAt = new Map([...chainOf].map(([{ head }, chain]) => [head, chain]));
  const employers = findEmployers(chainOf, chainAt);
  const speakerAt = new Map<number, Chain | undefined>();
  for (const { from, to, speaker } of statements.filter(({ isQuoted }) => isQuoted))
    for (let at = from; at < to; at++) speakerAt.set(at, chainAt.get(speaker.head));
  for (const phrase of chainOf.keys()) {
    const speaker = speakerAt.get(phrase.head);
    if (!speaker) continue;
    const isBody = speaker.field === FIELD.group || speaker.field === FIELD.place;
    const body = isBody ? speaker : employers.get(speaker);
    if (phrase.family === 'we' && body) chainOf.set(phrase, body);
    if (phrase.family === 'i' && !isBody) chainOf.set(phrase, speaker);
  }
}
