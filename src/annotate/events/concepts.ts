// What a word means as an event, by the wording that it is part of.
import { remember } from '../../data/remember.js';
import { childOf, childrenOf, type Node, prepositionOf } from '../tree/tree.js';
import { frameOf, isClosed, type Part, type Wording, wordingsOf } from './lexicon.js';
import { headwordOf, type Slot } from './slots.js';
import { phraseEndAfter, wordAfter } from './word-order.js';

export interface Match {
  wording: Wording;
  /** The noun of a wording such as "take control of". It fills no role. */
  noun?: Node;
  theme?: Node;
}

function matchOf(wording: Wording, node: Node, slots: Slot[], sentence: Node[]): Match | undefined {
  const match: Match = { wording };
  const particle = headwordOf(node).split(' ')[1];
  if (particle && !wording.needs.includes(particle)) return undefined;
  let marked: Node | undefined;
  for (const word of wording.needs) {
    if (word === particle) continue;
    const inner =
      match.noun && childrenOf(match.noun, 'nmod').find((each) => prepositionOf(each) === word);
    const next = wordAfter(match.noun ?? node, sentence);
    const phrase =
      inner ??
      slots.find(({ name }) => name === word)?.node ??
      (wording.needsTheme && next?.lemma === word ? phraseEndAfter(next, sentence) : undefined);
    const noun =
      marked?.lemma === word
        ? marked
        : childrenOf(node, 'obj', 'xcomp', 'advmod').find(({ lemma }) => lemma === word);
    // The parser may take a particle for the object's preposition: "took over Globex".
    const object = childrenOf(node, 'obl').find(
      (each) => childOf(each, 'case')?.position === node.position + 1,
    );
    if (noun) match.noun = noun;
    else if (phrase) marked = phrase;
    else if (!object || prepositionOf(object) !== word) return undefined;
  }
  if (wording.needsTheme) match.theme = marked;
  return match;
}

/** The wordings that fit, but for those that a longer one outdoes: "take over as" is no "take over". */
export function matchWordings(node: Node, part: Part, slots: Slot[], sentence: Node[]): Match[] {
  const listed = wordingsOf(node.lemma, part);
  if (listed.length === 0) return [];
  const matches = listed.flatMap((wording) => matchOf(wording, node, slots, sentence) ?? []);
  const most = Math.max(...matches.map(({ wording }) => wording.needs.length));
  return matches.filter(({ wording }) => wording.needs.length === most);
}

/** A word's own verb, itself, and what WordNet says that they imply. */
const ownConcepts = remember(5000, (key: string): string[] => {
  const [part, own] = [key[0], key.slice(2)];
  const verbs = part === 'n' ? (frameOf(own, 'n')?.means ?? []) : [];
  const implied = [own, ...verbs].flatMap((verb) => frameOf(verb, 'v')?.means ?? []);
  return [...new Set([...verbs, own, ...implied.filter((name) => !isClosed(name))])];
});

export function conceptsOf(node: Node, part: Part, wordings: Wording[]): string[] {
  const own = ownConcepts(`${part} ${headwordOf(node)}`);
  return wordings.length === 0
    ? own
    : [...new Set([...own, ...wordings.flatMap(({ concept }) => concept.names)])];
}
