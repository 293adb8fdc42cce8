import { phraseKey } from '../../store/phrase-key.js';
import { embed } from '../embeddings/embed.js';

export interface Phrase {
  key: string;
  vector: Float32Array;
}

/** One step of a query's path. */
export interface Concept extends Phrase {
  /** The words of each thing that it lists: "Bars & Restaurants" lists two. None for one word. */
  alternatives: Phrase[][];
}

const SEPARATOR = / (?:and|or) |[&,/]/i;

export function toPhrase(name: string): Phrase {
  return { key: nameKey(name), vector: embed(name) };
}

/** What two names of one thing share. A qualifier is left out: "Java (island)". */
export function nameKey(name: string): string {
  return phraseKey(unqualified(name));
}

/** Concepts by their text. A word that several of them have is embedded once. */
export function toConcepts(names: Iterable<string>): Map<string, Concept> {
  const phrases = new Map<string, Phrase>();
  const shared = (text: string) => {
    if (!phrases.has(text)) phrases.set(text, toPhrase(text));
    return phrases.get(text)!;
  };
  return new Map(
    Array.from(names, (name) => {
      const alternatives = unqualified(name)
        .split(SEPARATOR)
        .map((part) => (part.match(/[\p{L}\p{M}]+|\p{Nd}+/gu) ?? []).map(shared))
        .filter((words) => words.length > 0 && words[0] !== shared(name));
      return [name, { ...shared(name), alternatives }];
    }),
  );
}

function unqualified(name: string): string {
  return name.replace(/ \([^()]*\)$/, '');
}
