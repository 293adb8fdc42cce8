import { readRows } from '../../data/rows.js';
import type { CategoryDefinition } from '../../store/store.js';
import { conceptQuery } from './query.js';

let classifiers: Map<string, CategoryDefinition[]> | undefined;

/** The top levels of the IPTC and IAB taxonomies, by classifier id. */
export function builtInClassifiers(): ReadonlyMap<string, CategoryDefinition[]> {
  classifiers ??= load();
  return classifiers;
}

/** The query written for a top-level category with this label, if there is one. */
export function topLevelQuery(label: string): string | undefined {
  for (const categories of builtInClassifiers().values()) {
    const found = categories.find((category) => category.label === label);
    if (found) return found.query;
  }
  return undefined;
}

function load(): Map<string, CategoryDefinition[]> {
  const subjects = new Map(
    readRows('taxonomies/subjects.tsv').map(([name, list]) => [name, list!.split(', ')]),
  );
  const categories = readRows('taxonomies/top-levels.tsv').map(
    ([taxonomies, categoryId, label, names]) => {
      const concepts = names!.split(' ').flatMap((name) => subjects.get(name)!);
      const query = `or(${concepts.map((concept) => conceptQuery(concept.split('>'))).join(', ')})`;
      return {
        taxonomies: taxonomies!.split(' '),
        category: { categoryId: categoryId!, label: label!, query },
      };
    },
  );
  return new Map(
    readRows('taxonomies/classifiers.tsv').map(([id, taxonomy]) => [
      id!,
      categories.filter((row) => row.taxonomies.includes(taxonomy!)).map((row) => row.category),
    ]),
  );
}
