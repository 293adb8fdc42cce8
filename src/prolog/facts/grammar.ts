import { positionsIn } from '../../document/ranges.js';
import type { WordRange } from '../../document/types.js';
import type { Term } from '../terms.js';
import { positionsOf, spanOf, wordId } from './annotations.js';
import type { Facts } from './facts.js';
import { attribute, type Lookups, table, tableOf } from './lookup.js';
import { candidates } from './spans.js';

const ids = (positions: number[]): Term => positions.map(wordId);
const paramsOf = (at: number, facts: Facts) => facts.layer('relations')[at]!.params;

export const GRAMMAR_FACTS: Lookups = {
  'parent/2': tableOf('word', (at, facts) => parentOf(at, facts).map(([parent]) => [parent!])),
  'parent/3': tableOf('word', parentOf),
  'dep/3': tableOf('word', (at, facts) => {
    const { head, dep } = facts.layer('syntax')[at]!;
    return head < 0 ? [] : [[wordId(head), dep]];
  }),
  'ancestor/2': tableOf('word', (at, facts) =>
    ancestorsOf(at, facts).map((above) => [wordId(above)]),
  ),
  'subtree/2': attribute('word', (at, facts) => spanOf(subtrees(facts)[at]!)),
  'head/2': ([a], facts) =>
    candidates(facts, a!).flatMap((id) => {
      const head = headOf(id, facts);
      return head === undefined ? [] : [[id, wordId(head)]];
    }),
  'svo/3': table((facts) =>
    facts.layer('actions').map(({ subject, verb, object }) => [subject, verb, object].map(wordId)),
  ),
  'noun_phrase/2': attribute('nounPhrase', (at, facts) =>
    ids(positionsIn(facts.layer('nounPhrases')[at]!)),
  ),
  'property/3': tableOf('property', (at, facts) => {
    const { target, source } = facts.layer('properties')[at]!;
    return [[ids(target), ids(source)]];
  }),
  'relation/2': attribute('relation', (at, facts) => ids(facts.layer('relations')[at]!.positions)),
  'relation_param/3': tableOf('relation', (at, facts) =>
    paramsOf(at, facts).map(({ role, positions }) => [role, ids(positions)]),
  ),
  'param_word/4': tableOf('relation', (at, facts) =>
    paramsOf(at, facts).flatMap(({ role, positions }, param) =>
      positions.map((position) => [param, role, wordId(position)]),
    ),
  ),
};

function parentOf(at: number, facts: Facts): Term[][] {
  const parent = facts.layer('parents')[at];
  return parent ? [[wordId(parent.position), parent.label]] : [];
}

/** Nearest first. */
function ancestorsOf(at: number, facts: Facts): number[] {
  const syntax = facts.layer('syntax');
  const above: number[] = [];
  for (let head = syntax[at]!.head; head >= 0; head = syntax[head]!.head) above.push(head);
  return above;
}

export function headOf(term: Term, facts: Facts): number | undefined {
  const syntax = facts.layer('syntax');
  const depthOf = (at: number): number =>
    ancestorsOf(at, facts).length + (syntax[at]!.dep === 'punct' ? 1000 : 0);
  const [first, ...others] = positionsOf(facts, term);
  return first === undefined
    ? undefined
    : others.reduce((best, at) => (depthOf(at) < depthOf(best) ? at : best), first);
}

function subtrees(facts: Facts): WordRange[] {
  return facts.cached(subtrees, () => {
    const syntax = facts.layer('syntax');
    const ranges = syntax.map((_, at) => ({ from: at, to: at + 1 }));
    for (const [at, { dep }] of syntax.entries()) {
      for (const range of dep === 'punct'
        ? []
        : ancestorsOf(at, facts).map((above) => ranges[above]!)) {
        range.from = Math.min(range.from, at);
        range.to = Math.max(range.to, at + 1);
      }
    }
    return ranges;
  });
}
