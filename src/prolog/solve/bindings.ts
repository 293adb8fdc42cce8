import { annotationOf, countOf, coveredText, extentOf, readSpan } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import { type WriteOptions, writeTerm } from '../syntax/write-term.js';
import { CONS, hasFunctor, isFloat, isVariable, type Term } from '../terms.js';
import type { Binding } from './output.js';

/** The values in a term, however its lists are nested. An unbound variable is no value. */
export function flatten(term: Term, values: Term[] = []): Term[] {
  const items = Array.isArray(term) ? term : hasFunctor(term, CONS, 2) ? term.args : undefined;
  if (items) for (const item of items) flatten(item, values);
  else if (!isVariable(term)) values.push(term);
  return values;
}

/** Gives a value its type. Offsets are UTF-16 units until the response is rendered. */
export function toBinding(term: Term, facts: Facts, options: WriteOptions): Binding {
  if (typeof term === 'string') return { type: 'string', value: term };
  if (typeof term === 'number') return { type: 'int', value: term };
  if (typeof term === 'bigint') return { type: 'int', value: String(term) };
  if (isFloat(term) && Number.isFinite(term.float)) return { type: 'float', value: term.float };
  const annotation = annotationOf(facts, term);
  if (!annotation && !readSpan(facts, term))
    return { type: 'term', value: writeTerm(term, { ...options, quoted: true }) };
  const text = coveredText(facts, term) ?? '';
  const extent = extentOf(facts, term);
  const { words } = facts.document;
  const offsets = extent && { start: words.start(extent.from), end: words.end(extent.to - 1) };
  // A telephone number or an ordinal is in no list that its id could point into.
  return annotation && annotation.index < countOf(facts, annotation.type)
    ? { type: annotation.type, id: annotation.index, text, ...offsets }
    : { type: 'span', text, ...offsets! };
}
