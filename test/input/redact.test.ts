import { expect, test } from 'vitest';
import { run } from '../support/run-rules.js';

const redacted = async (text, rules, redact = 'name') =>
  (await run({ text, rules, redact, language: 'eng' })).response.redactedText;

test('other mentions of a matched name go too', async () => {
  const text =
    'Patient: María Brown\nMs Brown has brown eyes. MARIA wrote from maria.brown@example.org. Brown’s aunt saw Dr Tom Hale.';
  expect(await redacted(text, 'name(V) :- field(patient, V).')).toBe(
    'Patient: [name]\nMs [name] has brown eyes. [name] wrote from [name]@example.org. [name]’s aunt saw Dr Tom Hale.',
  );
});

test("a company's common words stay elsewhere", async () => {
  const text = 'Lender: Zentrix Bank Ltd\n\nZentrix lent it. The Bank of England did not.';
  expect(await redacted(text, 'name(V) :- field(lender, V).')).toBe(
    'Lender: [name]\n\n[name] lent it. The Bank of England did not.',
  );
});

test('overlapping matches, astral letters, and values that are only text', async () => {
  const rules =
    "a(S) :- mention(S, 'big red'). b(S) :- mention(S, 'red van'). c(T) :- token(W, 'X9'), text(W, T).";
  expect(await redacted('😀 A big red van, X9, is big.', rules, 'a,b,c')).toBe(
    '😀 A [a], [c], is big.',
  );
});

test('no text is given unless the rules finish', async () => {
  const request = { text: '<p>Ann met Bo.</p>', cleanup: 'stripTags', redact: ['name'] };
  for (const [rules, options] of [
    ['name(W) :- token(W, _), 1 > a.', {}],
    ['name(W) :- token(W, _).', { maxMatches: 2 }],
    ['name(W) :- token(W, _', {}],
  ] as const) {
    const { ok, response } = await run({ ...request, rules }, options);
    expect([ok, response.redactedText, response.cleanedText]).toEqual([
      false,
      undefined,
      undefined,
    ]);
  }
});

test.each([
  ['name', "name :- token('Ann').", /which words/],
  ['nme', 'name(W) :- token(W, _).', /Did you mean "name"/],
  ['entities', undefined, /names of rules/],
  ['name', undefined, /no rule/],
])('%s with %s is refused', async (redact, rules, message) => {
  await expect(redacted('Ann met Bo.', rules, redact)).rejects.toThrow(message);
});
