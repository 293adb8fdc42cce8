import type { Entity, Tokenised, Value, With } from '../../document/types.js';

export const UNLINKED = { confidence: 0.5, relevance: 0 };

export function entityOf({ text, words }: Tokenised, { kind, ...value }: Value): Entity {
  const written = text.slice(words.start(value.from), words.end(value.to - 1));
  const label = String(value.value ?? written.replace(/\s+/g, ' '));
  return { ...value, label, types: [kind], freebaseTypes: [], ...UNLINKED };
}

/** What rules see as entities: names, the values outside them, and dictionary matches, by position. */
export function entitiesOf(doc: With<'links' | 'values' | 'dictionaryMatches'>): Entity[] {
  const { words, links, values, dictionaryMatches } = doc;
  const nameEnds = new Uint32Array(words.length);
  for (const { from, to, title, types } of links) {
    if (title || types.includes('Agent')) nameEnds.fill(to, from, to);
  }
  const valued = values
    .filter(({ from, to }) => nameEnds[from]! < to)
    .map((value) => entityOf(doc, value));
  return [...links, ...valued, ...dictionaryMatches].sort((a, b) => a.from - b.from);
}
