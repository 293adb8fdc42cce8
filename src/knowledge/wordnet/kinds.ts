import { readAmendments } from './files.js';
import { synsetNamed } from './lexicon.js';
import { hypernymsOf, plainLemma, readSynset, type SynsetId } from './synsets.js';

let everyday: Map<SynsetId, SynsetId> | undefined;

function everydayKindOf(id: SynsetId): SynsetId | undefined {
  everyday ??= new Map(
    readAmendments('everyday-kinds.tsv').flatMap(([above, ...kinds]) =>
      kinds.map((kind) => [synsetNamed(kind), synsetNamed(above!)] as const),
    ),
  );
  return everyday.get(id);
}

/** The lemmas of a synset such as `influenza.n.01` and of all it is a kind of, nearest first. */
export function kindLemmas(name: string): string[] {
  const synsets = new Set([synsetNamed(name)]);
  for (const synset of synsets) {
    for (const above of hypernymsOf(synset)) synsets.add(above);
    synsets.add(everydayKindOf(synset) ?? synset);
  }
  return [...new Set([...synsets].flatMap((synset) => readSynset(synset).lemmas.map(plainLemma)))];
}
