import type { Category, With } from '../document/types.js';
import { availableClassifiers } from '../knowledge/classifiers/available.js';
import { compile } from '../knowledge/classifiers/compile.js';
import { weighEvidence } from '../knowledge/classifiers/evidence.js';
import type { Query } from '../knowledge/classifiers/query.js';
import { DEFAULT_OWNER, openStore } from '../store/open-store.js';

interface Options {
  dataFolder: string;
  owner?: string;
  /** For each classifier. */
  maxCategories?: number;
}

/** The score from which a query holds. */
const THRESHOLD = 0.3;
/** What is left of a concept's score when nothing above it in its path is in the text. */
const OUT_OF_CONTEXT = 0.35;

/** The categories that a document falls in: by classifier in the order asked, then best first. */
export async function classify(
  doc: With<'entities' | 'topics' | 'coarseTopics'>,
  ids: string[],
  { dataFolder, owner = DEFAULT_OWNER, maxCategories = 10 }: Options,
): Promise<Category[]> {
  if (ids.length === 0) return [];
  const available = availableClassifiers(await openStore(dataFolder), owner);
  const classifiers = [];
  for (const id of new Set(ids)) {
    classifiers.push({ classifierId: id, ...(await compile(await available.named(id))) });
  }
  const weigh = weighEvidence(
    doc,
    classifiers.flatMap(({ concepts }) => [...concepts.values()]),
  );
  return classifiers.flatMap(({ classifierId, categories, concepts }) => {
    const scores = new Map(Array.from(concepts, ([step, concept]) => [step, weigh(concept)]));
    return categories
      .map(({ categoryId, label, query }) => {
        const score = Math.round(scoreOf(query, scores) * 10_000) / 10_000;
        return { classifierId, categoryId, label, score };
      })
      .filter(({ score }) => score >= THRESHOLD)
      .sort((a, b) => b.score - a.score)
      .slice(0, maxCategories);
  });
}

function scoreOf(query: Query, scores: Map<string, number>): number {
  if (query.kind === 'concept') {
    const above = query.path.map((step) => scores.get(step)!);
    const own = above.pop()!;
    if (above.length === 0) return own;
    const context = Math.min(1, Math.max(...above) / (2 * THRESHOLD));
    return own * (OUT_OF_CONTEXT + (1 - OUT_OF_CONTEXT) * context);
  }
  const parts = query.parts.map((part) => scoreOf(part, scores));
  if (query.kind === 'and') return Math.min(...parts);
  if (query.kind === 'or') return Math.max(...parts);
  // Crosses the threshold where its part does, so that just one of A and not(A) holds.
  return Math.max(0, 1 - (parts[0]! * (1 - THRESHOLD)) / THRESHOLD);
}
