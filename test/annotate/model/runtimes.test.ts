import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadModel, type Model } from '../../../src/annotate/model/model.js';
import { predictWith } from '../../../src/annotate/model/predict.js';
import { nativeRuntime, webAssemblyRuntime } from '../../../src/annotate/model/runtime.js';
import { documentOf, isTree } from './documents.js';

/** Written by training/syntax/parity.py. */
const python: {
  features: [string, number[]][];
  sentences: {
    words: string[];
    tags: string[];
    heads: number[];
    relations: string[];
    named: number[];
  }[];
} = JSON.parse(readFileSync(new URL('parity.json', import.meta.url), 'utf8'));

describe.each([
  ['native', nativeRuntime],
  ['WebAssembly', webAssemblyRuntime],
])('the %s runtime', (_, runtime) => {
  let model: Model;
  beforeAll(async () => {
    model = await loadModel(await runtime());
  });
  const read = (...sentences: string[]) => predictWith(model, documentOf(...sentences));

  test('is given the features that Python computes', () => {
    const features = python.features.map(([word]) => [word, model.featuresOf(word)]);
    expect(features).toEqual(python.features);
  });

  test.each(python.sentences)('agrees with Python on $words.0 $words.1', async (wanted) => {
    const { syntax, names } = await read(wanted.words.join(' '));
    expect({
      words: wanted.words,
      tags: syntax.map(({ tag, upos }) => `${tag} ${upos}`),
      heads: syntax.map(({ head }) => head),
      relations: syntax.map(({ dep }) => dep),
      named: [...syntax.keys()].filter((i) => names.some(({ from, to }) => from <= i && i < to)),
    }).toEqual(wanted);
  });

  test('gives a sentence the same scores alone as padded beside a longer one', async () => {
    const features = (text: string) => text.split(' ').flatMap((word) => model.featuresOf(word));
    const short = features('Time flies like arrows');
    const alone = await model.encode({
      features: { values: Int32Array.from(short), shape: [1, 4, 10] },
      lengths: { values: Int32Array.of(4), shape: [1] },
    });
    const batch = [...short, ...features('X X'), ...features('WOW !!! $ 9 Zyxq 😀')];
    const together = await model.encode({
      features: { values: Int32Array.from(batch), shape: [2, 6, 10] },
      lengths: { values: Int32Array.of(4, 6), shape: [2] },
    });
    expect(together.heads.slice(0, alone.heads.length)).toEqual(alone.heads);
  });

  test('counts heads and names through the whole document', async () => {
    const { syntax, names } = await read('It rained all day in the hills .', 'Anna left Paris .');
    expect(syntax.slice(8).map(({ head }) => head)).toEqual([9, -1, 9, 9]);
    expect(names).toEqual([
      { from: 8, to: 9, kind: 'Person' },
      { from: 10, to: 11, kind: 'Place' },
    ]);
  });

  test('reads a document without words', async () => {
    expect(await read()).toEqual({ syntax: [], names: [] });
  });

  test('makes a tree of any words', async () => {
    const word = fc.string({ unit: 'binary', minLength: 1 });
    await fc.assert(
      fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 30 }), async (words) => {
        const { syntax } = await read(words.join(' '));
        expect(isTree(syntax.map(({ head }) => head))).toBe(true);
        expect(syntax.every(({ head, dep }) => head < 0 === (dep === 'root'))).toBe(true);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test('joins the parts of an over-long sentence into one tree', async () => {
    const { syntax } = await read('the dog chased a cat and '.repeat(50).trim());
    expect(syntax).toHaveLength(300);
    expect(isTree(syntax.map(({ head }) => head))).toBe(true);
    expect(syntax.filter(({ dep }) => dep === 'root')).toHaveLength(1);
  });
});
