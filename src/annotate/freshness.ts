// For documents that are kept: notes what each layer was made with, and makes stale ones again.
import type { Document, Layer, MadeWith } from '../document/types.js';
import { INGREDIENTS } from './ingredients.js';
import {
  type AnnotateOptions,
  annotate,
  type Ingredient,
  ingredientsOf,
  LAYERS,
  startDocument,
} from './layers.js';

/** What each layer would be made with now. Ask before annotating, so that no change is missed. */
export async function currentMaking(options: AnnotateOptions): Promise<Required<MadeWith>> {
  const versions = new Map<string, string>();
  for (const [name, versionOf] of Object.entries(INGREDIENTS))
    versions.set(name, `${name}:${await versionOf(options)}`);
  const describe = (ingredients: Iterable<Ingredient>): string =>
    Array.from(ingredients, (name) => versions.get(name)).join(' ');
  const layers = LAYERS.map((layer) => [layer, describe(ingredientsOf(layer))]);
  return { words: describe(['tokeniser']), ...Object.fromEntries(layers) };
}

/**
 * The document with these layers, none of them stale, and without any other that is. It is the
 * very same object if nothing had to change.
 */
export async function freshen(
  kept: Document,
  layers: Iterable<Layer>,
  options: AnnotateOptions,
  now: Required<MadeWith>,
): Promise<Document> {
  const isFresh = (part: keyof MadeWith): boolean => kept.madeWith?.[part] === now[part];
  const stale = LAYERS.filter((layer) => kept[layer] && !isFresh(layer));
  let start = kept;
  if (stale.length > 0 || !isFresh('words')) {
    start = { ...kept };
    for (const layer of stale) delete start[layer];
    if (kept.madeWith && !isFresh('words')) Object.assign(start, startDocument(start));
  }
  const document = await annotate(start, layers, options);
  if (document === kept) return kept;
  const made = LAYERS.filter((layer) => document[layer]).map((layer) => [layer, now[layer]]);
  return { ...document, madeWith: { words: now.words, ...Object.fromEntries(made) } };
}
