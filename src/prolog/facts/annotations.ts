import { positionsIn } from '../../document/ranges.js';
import type { Layer, WordRange } from '../../document/types.js';
import { compound, hasFunctor, isCompound, type Term } from '../terms.js';
import { entityAt } from './entity-numbers.js';
import type { Facts } from './facts.js';

export const ANNOTATION_TYPES = [
  'word',
  'sentence',
  'entity',
  'topic',
  'coarseTopic',
  'relation',
  'property',
  'nounPhrase',
  'entailment',
] as const;

export type AnnotationType = (typeof ANNOTATION_TYPES)[number];

const LAYERS = {
  entity: 'entities',
  topic: 'topics',
  coarseTopic: 'coarseTopics',
  relation: 'relations',
  property: 'properties',
  nounPhrase: 'nounPhrases',
  entailment: 'entailments',
} as const satisfies Partial<Record<AnnotationType, Layer>>;

/** No kind is ever added here, since that would change the matches of released rules. */
const RANGED_TYPES = ['entity', 'relation', 'property', 'nounPhrase', 'entailment'] as const;
export const RANGED_LAYERS: ReadonlySet<Layer> = new Set(RANGED_TYPES.map((type) => LAYERS[type]));

const FUNCTORS = new Map(ANNOTATION_TYPES.map((type) => [type, `$${type}`]));
const TYPES = new Map([...FUNCTORS].map(([type, functor]) => [functor, type]));

/** IDs are compounds such as `'$word'(3)`: typed, and in the standard order as in the text. */
export function idOf(type: AnnotationType, index: number): Term {
  return { name: FUNCTORS.get(type)!, args: [index] };
}

export function wordId(position: number): Term {
  return { name: '$word', args: [position] };
}

export function spanOf({ from, to }: WordRange): Term {
  return compound('$span', from, to);
}

export function isVisible(facts: Facts, type: AnnotationType): boolean {
  return type === 'word' || type === 'sentence' || facts.source.layers.has(LAYERS[type]);
}

export function countOf(facts: Facts, type: AnnotationType): number {
  if (type === 'word') return facts.document.words.length;
  return type === 'sentence' ? facts.document.sentences.length : facts.layer(LAYERS[type]).length;
}

/** The annotation that a term names. A term that only looks like an ID names none. */
export function annotationOf(
  facts: Facts,
  term: Term,
): { type: AnnotationType; index: number } | undefined {
  if (!isCompound(term) || term.args.length !== 1) return undefined;
  const type = TYPES.get(term.name);
  const index = term.args[0];
  if (!type || typeof index !== 'number' || index < 0 || !isVisible(facts, type)) return undefined;
  const exists = type === 'entity' ? entityAt(facts, index) : index < countOf(facts, type);
  return exists ? { type, index } : undefined;
}

export function readSpan(facts: Facts, term: Term): WordRange | undefined {
  if (!hasFunctor(term, '$span', 2)) return undefined;
  const [from, to] = term.args;
  if (typeof from !== 'number' || typeof to !== 'number') return undefined;
  return from >= 0 && from < to && to <= facts.document.words.length ? { from, to } : undefined;
}

/** The number of an annotation of this type. A span of one word counts as that word. */
export function indexOf(facts: Facts, type: AnnotationType, term: Term): number | undefined {
  const annotation = annotationOf(facts, term);
  if (annotation) return annotation.type === type ? annotation.index : undefined;
  const span = type === 'word' ? readSpan(facts, term) : undefined;
  return span && span.to === span.from + 1 ? span.from : undefined;
}

/** The words that a term covers: a run where they are one, or else their positions, ascending. */
export function coverOf(facts: Facts, term: Term): WordRange | number[] {
  if (Array.isArray(term)) return coverOfList(facts, term);
  const annotation = annotationOf(facts, term);
  if (!annotation) return readSpan(facts, term) ?? [];
  const { type, index } = annotation;
  switch (type) {
    case 'word':
      return { from: index, to: index + 1 };
    case 'sentence':
      return facts.document.sentences[index]!;
    case 'entity':
      return entityAt(facts, index)!;
    case 'nounPhrase':
      return facts.layer(LAYERS[type])[index]!;
    case 'relation':
      return facts.layer('relations')[index]!.positions;
    case 'property': {
      const { target, source } = facts.layer('properties')[index]!;
      return ascending([...target, ...source]);
    }
    case 'entailment':
      return [facts.layer('entailments')[index]!.position];
    default:
      return [];
  }
}

function coverOfList(facts: Facts, items: Term[]): WordRange | number[] {
  const covers = items.map((item) => coverOf(facts, item));
  // Most lists are the words of a sentence or a phrase.
  const isRun = covers.every(
    (cover, index) =>
      !Array.isArray(cover) && (index === 0 || (covers[index - 1] as WordRange).to === cover.from),
  );
  if (isRun && covers.length > 0)
    return { from: (covers[0] as WordRange).from, to: (covers.at(-1) as WordRange).to };
  return ascending(covers.flatMap((cover) => (Array.isArray(cover) ? cover : positionsIn(cover))));
}

function ascending(positions: number[]): number[] {
  return [...new Set(positions)].sort((a, b) => a - b);
}

export function positionsOf(facts: Facts, term: Term): number[] {
  const cover = coverOf(facts, term);
  return Array.isArray(cover) ? cover : positionsIn(cover);
}

/** From the first word that a term covers to the last. */
export function extentOf(facts: Facts, term: Term): WordRange | undefined {
  const cover = coverOf(facts, term);
  if (!Array.isArray(cover)) return cover;
  return cover.length > 0 ? { from: cover[0]!, to: cover.at(-1)! + 1 } : undefined;
}

export function textIn({ document: { text, words } }: Facts, { from, to }: WordRange): string {
  return text.slice(words.start(from), words.end(to - 1));
}

/** The original text of what a term covers, or a topic's title. */
export function coveredText(facts: Facts, term: Term): string | undefined {
  const extent = extentOf(facts, term);
  if (extent) return textIn(facts, extent);
  const annotation = annotationOf(facts, term);
  if (annotation?.type !== 'topic' && annotation?.type !== 'coarseTopic') return undefined;
  return facts.layer(LAYERS[annotation.type])[annotation.index]!.label;
}

export function allOfType(facts: Facts, type: AnnotationType): Term[] {
  return facts.cached(FUNCTORS.get(type), () =>
    positionsIn({ from: 0, to: countOf(facts, type) }).map((index) => idOf(type, index)),
  );
}

/** The annotations of a type that cover the word. */
export function covering(facts: Facts, type: AnnotationType, position: number): Term[] {
  if (type === 'word') return [wordId(position)];
  if (type === 'sentence') return [idOf(type, facts.sentenceAt(position)!)];
  const byPosition = facts.cached(`covering ${type}`, () => {
    const lists: Term[][] = facts.document.words.map(() => []);
    for (const id of allOfType(facts, type))
      for (const at of positionsOf(facts, id)) lists[at]!.push(id);
    return lists;
  });
  return byPosition[position]!;
}

/** What an unbound `A` ranges over: words, sentences, and the layers that the running rule reaches. */
export function coveringTypes(facts: Facts): AnnotationType[] {
  return facts.cachedForRule(coveringTypes, () => {
    const layers = facts.rangedLayers();
    return ['word', 'sentence', ...RANGED_TYPES.filter((type) => layers.has(LAYERS[type]))];
  });
}
