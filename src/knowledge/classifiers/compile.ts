import type { Classifier } from './available.js';
import { type Concept, toConcepts } from './concept.js';
import { parseQuery, type Query } from './query.js';

interface CompiledClassifier {
  categories: { categoryId: string; label: string; query: Query }[];
  /** By the text of each step that the queries name. */
  concepts: Map<string, Concept>;
}

/** Each takes a kilobyte or two. */
const MOST_CACHED_CONCEPTS = 20_000;
const cache = new Map<string, CompiledClassifier>();

/** Parses a classifier's queries and embeds its concepts, once for each revision. */
export async function compile(classifier: Classifier): Promise<CompiledClassifier> {
  const compiled = cache.get(classifier.revision) ?? (await build(classifier));
  cache.delete(classifier.revision);
  let room = MOST_CACHED_CONCEPTS - compiled.concepts.size;
  for (const [revision, { concepts, categories }] of [...cache].reverse()) {
    room -= 100 + concepts.size + categories.length / 4;
    if (room < 0) cache.delete(revision);
  }
  cache.set(classifier.revision, compiled);
  return compiled;
}

async function build(classifier: Classifier): Promise<CompiledClassifier> {
  const categories = (await classifier.categories()).map((category) => ({
    ...category,
    query: parseQuery(category.query),
  }));
  const steps = new Set(categories.flatMap(({ query }) => stepsOf(query)));
  return { categories, concepts: toConcepts(steps) };
}

function stepsOf(query: Query): string[] {
  return query.kind === 'concept' ? query.path : query.parts.flatMap(stepsOf);
}
