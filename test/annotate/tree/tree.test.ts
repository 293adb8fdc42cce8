import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { findActions } from '../../../src/annotate/tree/actions.js';
import { findNounPhrases } from '../../../src/annotate/tree/noun-phrases.js';
import { findProperties } from '../../../src/annotate/tree/properties.js';
import { findRelations } from '../../../src/annotate/tree/relations.js';
import { stanfordParents } from '../../../src/annotate/tree/stanford.js';
import { STANFORD_LABELS } from '../../../src/annotate/tree/stanford-labels.js';
import type { With } from '../../../src/document/types.js';
import { Words } from '../../../src/document/words.js';
import { builtTree, textOf } from './built-tree.js';

const LAYERS: Record<string, (doc: With<'syntax'>) => string | string[]> = {
  stanford: (doc) =>
    stanfordParents(doc)
      .flatMap((parent, at) =>
        parent ? `${parent.label}(${textOf(doc, [parent.position])},${textOf(doc, [at])})` : [],
      )
      .join(' '),
  phrases: (doc) =>
    findNounPhrases(doc).map(({ from, to }) =>
      doc.text.slice(doc.words.start(from), doc.words.end(to - 1)),
    ),
  relations: (doc) =>
    findRelations(doc).map(({ positions, params }) => {
      const described = params.map((param) => `${param.role} ${textOf(doc, param.positions)}`);
      return `${textOf(doc, positions)}: ${described.join('; ')}`;
    }),
  properties: (doc) =>
    findProperties(doc).map(
      ({ target, source }) => `${textOf(doc, target)} < ${textOf(doc, source)}`,
    ),
  actions: (doc) =>
    findActions(doc).map(({ subject, verb, object }) => textOf(doc, [subject, verb, object])),
};

const cases: { name: string; tree: string }[] = parse(
  readFileSync(new URL('cases.yaml', import.meta.url), 'utf8'),
);

describe.each(cases)('$name', ({ name: _, tree, ...expected }) => {
  it.each(Object.entries(expected))('%s', (layer, wanted) => {
    expect(LAYERS[layer]!(builtTree(tree))).toEqual(wanted);
  });
});

describe('any tree, however wrong', () => {
  const parsed = cases.map(({ tree }) => builtTree(tree));
  const known = parsed.flatMap(({ words, syntax }) =>
    syntax.map((own, at) => ({ ...own, word: words.rows()[at]! })),
  );
  const labels = [...new Set(known.map(({ dep }) => dep))].filter((dep) => dep !== 'root');
  const row = fc.record({
    like: fc.constantFrom(...known),
    dep: fc.constantFrom(...labels, 'ccomp', 'csubj', 'iobj'),
    rank: fc.nat(),
    pick: fc.nat(),
  });
  // Each word hangs on one that ranks before it, so there is one root and no cycle.
  const anyTree = fc
    .array(row, { minLength: 1, maxLength: 14, size: 'max' })
    .map((rows): With<'syntax'> => {
      const order = [...rows.keys()].sort((a, b) => rows[a]!.rank - rows[b]!.rank);
      const syntax = rows.map(({ like: { tag, upos }, dep, pick }, at) => {
        const rank = order.indexOf(at);
        return rank === 0
          ? { tag, upos, dep: 'root', head: -1 }
          : { tag, upos, dep, head: order[pick % rank]! };
      });
      return {
        text: '',
        words: Words.of(rows.map(({ like }) => like.word)),
        sentences: [{ from: 0, to: rows.length }],
        syntax,
      };
    });
  const options = { seed: 1, numRuns: 1000 };

  it('has Stanford parents with known labels and no cycle', () => {
    fc.assert(
      fc.property(anyTree, (doc) => {
        const parents = stanfordParents(doc);
        const depth = (at: number, steps = 0): number =>
          parents[at] && steps < 99 ? depth(parents[at].position, steps + 1) : steps;
        expect(Math.max(...parents.map((_, at) => depth(at)))).toBeLessThan(parents.length);
        expect(STANFORD_LABELS).toEqual(
          expect.arrayContaining(parents.flatMap((parent) => parent?.label ?? [])),
        );
      }),
      options,
    );
  });

  it('gives phrases that are never empty, and whose positions ascend', () => {
    fc.assert(
      fc.property(anyTree, (doc) => {
        const lists = [
          ...findRelations(doc).flatMap((relation) =>
            [relation, ...relation.params].map(({ positions }) => positions),
          ),
          ...findProperties(doc).flatMap(({ target, source }) => [target, source]),
          ...findActions(doc).map(({ subject, object }) => [subject, object].sort((a, b) => a - b)),
          [-1, ...findNounPhrases(doc).flatMap(({ from, to }) => [from, to - 0.5])],
        ];
        const wrong = lists.filter(
          (list) => list.length === 0 || list.some((at, i) => i > 0 && at <= list[i - 1]!),
        );
        expect(wrong).toEqual([]);
      }),
      options,
    );
  });
});
