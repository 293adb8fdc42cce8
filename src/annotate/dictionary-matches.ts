import type { Entity, Tokenised } from '../document/types.js';
import { createMatcher, type Match } from '../knowledge/dictionaries/match.js';
import { existing } from '../store/ids.js';
import { DEFAULT_OWNER, openStore } from '../store/open-store.js';
import { tokenise } from './words/tokenise.js';

const ATTEMPTS = 3;

/** Every occurrence of the dictionaries' entries, in order of position and longest first. */
export async function matchDictionaries(
  doc: Tokenised,
  ids: string[],
  { dataFolder, owner = DEFAULT_OWNER }: { dataFolder: string; owner?: string },
): Promise<Entity[]> {
  if (ids.length === 0) return [];
  const dictionaries = (await openStore(dataFolder)).dictionaries(owner);
  const match = createMatcher(doc, tokenise);
  const entities: Entity[] = [];
  for (const id of new Set(ids)) {
    let dictionary = await existing('dictionary', dictionaries, id);
    let matches: Match[] = [];
    // Matching takes several reads. If a write came between them, they may mix old and new.
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { revision, language } = dictionary;
      matches = ['any', 'eng'].includes(language) ? await match(dictionaries, dictionary) : [];
      dictionary = await existing('dictionary', dictionaries, id);
      if (dictionary.revision === revision) break;
    }
    for (const found of matches) entities.push(toEntity(id, found));
  }
  return entities.sort((a, b) => a.from - b.from || b.to - a.to);
}

function toEntity(dictionary: string, { from, to, entry }: Match): Entity {
  return {
    from,
    to,
    label: entry.text,
    types: [],
    freebaseTypes: [],
    confidence: 0.5,
    relevance: 0,
    entry: { dictionary, id: entry.id, data: entry.data },
  };
}
