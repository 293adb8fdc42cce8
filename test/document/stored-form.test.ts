import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currentMaking, freshen } from '../../src/annotate/freshness.js';
import { LAYERS, startDocument } from '../../src/annotate/layers.js';
import { DOCUMENT_FORMAT, decode, encode } from '../../src/document/stored-form.js';
import { compileCached } from '../../src/pipeline/compile.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { RuleRun } from '../../src/pipeline/solve.js';
import { EXAMPLE_RULES } from '../support/programs.js';
import { SHARED_DATA, TEST_SETTINGS } from '../support/run-rules.js';

const options = { dataFolder: SHARED_DATA, dictionaries: [], classifiers: [] };
const now = await currentMaking(options);
const annotated = (text, layers = LAYERS) => freshen(startDocument({ text }), layers, options, now);

const pieces = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...new Set(EXAMPLE_RULES.map(({ text }) => text))) },
  fc.string({ unit: 'grapheme', maxLength: 8 }),
  fc.constantFrom('\n\n', '\ud83d', '\0', 'He saw the saw.'),
);
const texts = fc.array(pieces, { minLength: 1, maxLength: 6 }).map((all) => all.join(' '));

test('decoding and solving gives what annotating and solving gives', async () => {
  const rules = [{ name: 'rules', text: EXAMPLE_RULES.map(({ rule }) => rule).join('\n') }];
  const compiled = compileCached(rules, { engine: 'swi' }, SHARED_DATA);
  const request = { metadata: {}, engine: 'swi', explain: false };
  const solved = (document) =>
    new RuleRun(compiled, request, analyzerSettings.parse(TEST_SETTINGS)).solve(document);
  let matched = 0;
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const document = await annotated(text);
      const decoded = decode(encode(document));
      expect(decoded).toEqual(document);
      const output = await solved(document);
      expect(await solved(decoded)).toEqual(output);
      matched += output.matched.length;
    }),
    { seed: 12, numRuns: 20 },
  );
  expect(matched).toBeGreaterThan(200);
});

test('only the layers that are asked for are decoded', async () => {
  const document = await annotated('Apple paid $5.', ['entities']);
  const { syntax, entities, words } = decode(encode(document), new Set(['entities']));
  expect([syntax, entities, words]).toEqual([undefined, document.entities, document.words]);
});

test('a cut or changed form is refused', async () => {
  const document = await annotated('Apple paid $5.', ['entities']);
  const bytes = encode(document);
  for (let length = 0; length < bytes.length; length++)
    expect(() => decode(bytes.subarray(0, length))).toThrow('damaged');
  const changed = Uint8Array.from(bytes);
  changed[30] ^= 0xff;
  expect(() => decode(changed)).toThrow('damaged');
});

test('a newer format says to upgrade', async () => {
  const bytes = encode(await annotated('Text.', []));
  expect(bytes[5]).toBe(DOCUMENT_FORMAT);
  bytes[5]++;
  expect(() => decode(bytes)).toThrow('Upgrade Hornbook');
});
