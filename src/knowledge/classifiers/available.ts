import { existing } from '../../store/ids.js';
import {
  type CategoryDefinition,
  type Collection,
  DEFAULT_OWNER,
  type Store,
} from '../../store/store.js';
import { builtInClassifiers } from './built-in.js';

export interface Classifier extends Collection {
  /** False for the top levels that come with Hornbook. */
  stored: boolean;
  categories(): Promise<CategoryDefinition[]>;
}

/**
 * The classifiers that an owner can use. Under a built-in name, the owner's own comes first, then
 * the default owner's (so that one import of a taxonomy serves every key), then the built-in.
 */
export function availableClassifiers(store: Store, owner: string) {
  const builtIn = builtInClassifiers();

  async function get(id: string): Promise<Classifier | undefined> {
    const included = builtIn.get(id);
    for (const holder of new Set(included ? [owner, DEFAULT_OWNER] : [owner])) {
      const shelf = store.classifiers(holder);
      const found = await shelf.get(id);
      if (found) return { ...found, stored: true, categories: () => shelf.items(id) };
    }
    if (!included) return undefined;
    const size = included.length;
    return { id, size, revision: id, stored: false, categories: async () => included };
  }

  async function list(): Promise<Classifier[]> {
    const own = (await store.classifiers(owner).list()).map(({ id }) => id);
    const all = await Promise.all([...new Set([...own, ...builtIn.keys()])].map(get));
    return all.filter((classifier) => classifier !== undefined);
  }

  return { list, named: (id: string) => existing('classifier', { get, list }, id) };
}
