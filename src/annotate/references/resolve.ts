import { is } from '../tree/tree.js';
import { Candidates } from './candidates.js';
import { Chain } from './chain.js';
import { FIELD, verbField, wordKinds } from './lexicon.js';
import type { Traits } from './traits.js';

/** Picks the chain that a phrase joins, or none. */
export type Choose = (phrase: Traits, candidates: Chain[]) => Chain | undefined;

/** The "it" of "it rains" and "it is unclear why", which the parser often takes for a real subject. */
function isEmpty({ node, family, isSubject, governor }: Traits): boolean {
  if (node.relation === 'expl') return true;
  if (family !== 'it' || !isSubject || !governor) return false;
  if (governor.upos === 'VERB' && verbField(governor.lemma) === FIELD.weather) return true;
  // "It thinks that" has a real subject, unlike "it is thought that" and "it seems that".
  const isActive = governor.upos === 'VERB' && node.dep === 'nsubj';
  return (
    wordKinds()[isActive ? 'seeming' : 'impersonal'].has(governor.lemma) &&
    governor.children.some(
      (child) => child.position > governor.position && is(child, 'csubj', 'ccomp', 'advcl'),
    )
  );
}

/** Amounts, words such as "Australian" and an empty "it" are mentions that join no chain. */
function standsAlone(phrase: Traits): boolean {
  const { value, name, key } = phrase;
  if (isEmpty(phrase)) return true;
  return value ? value.kind !== 'Date' : name !== undefined && key === undefined;
}

/** Reads the phrases in order, and gives each one's chain. */
export function resolve(phrases: Traits[], choose: Choose): Map<Traits, Chain> {
  const chainOf = new Map<Traits, Chain>();
  const byKey = new Map<string | undefined, Chain>();
  const candidates = new Candidates();
  const place = (phrase: Traits): Chain => {
    const renamed = phrase.renames;
    const isAlone = standsAlone(phrase);
    const chain =
      byKey.get(phrase.key) ??
      (renamed && (chainOf.get(renamed) ?? place(renamed))) ??
      (isAlone ? undefined : choose(phrase, candidates.for(phrase))) ??
      new Chain(phrase);
    chain.add(phrase);
    chainOf.set(phrase, chain);
    if (phrase.key) byKey.set(phrase.key, chain);
    if (!isAlone) candidates.note(phrase, chain);
    return chain;
  };
  for (const phrase of phrases) if (!chainOf.has(phrase)) place(phrase);
  return chainOf;
}
