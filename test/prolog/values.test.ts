import { describe, expect, test } from 'vitest';
import { run, runRules, valuesOf } from '../support/run-rules.js';

const CALL = 'Ann made her 3rd call to +44 20 7946 0958 and a second to (541) 754-3010 for $5.';

describe.each(['swi', 'tau'])('on %s', (engine) => {
  const found = async (rules: string, text: string, more = {}) =>
    valuesOf(await runRules(rules, text, { engine, ...more }));

  test('telephone numbers and ordinals have values, and places', async () => {
    expect(await found("r(V) :- entity_type(E, 'Phone'), entity_value(E, V).", CALL)).toEqual([
      '+442079460958',
      '5417543010',
    ]);
    expect(
      await found(
        "r(E, V) :- sequence(entity_type(E, 'Ordinal'), call), entity_value(E, V).",
        CALL,
      ),
    ).toEqual(['3rd', '3']);
    expect(
      await found(
        "r(P) :- entity_type(O, 'Ordinal'), entity_type(P, 'Phone'), near(O, P, 1).",
        CALL,
      ),
    ).toEqual(['(541) 754-3010']);
  });

  test('they change no other rule, and no id', async () => {
    const others =
      'a(E, T) :- entity_type(E, T). b(A) :- token(W, call), near(W, A, 2), entity(_, _).';
    const both = `p(E) :- entity_type(E, 'Phone') ; entity_type(E, 'Ordinal'). ${others}`;
    const [alone, beside] = [
      await runRules(others, CALL, { engine }),
      await runRules(both, CALL, { engine }),
    ];
    expect(beside.rules.p.matches).toHaveLength(4);
    expect([beside.rules.a, beside.rules.b]).toEqual([alone.rules.a, alone.rules.b]);
  });

  test('value_in converts within a kind, by any name of the unit', async () => {
    const text = 'Give 2.5 g, or 5 mg/kg, at 98.6 °F for 24 months at $9.';
    const rules =
      "r(U, V) :- member(U, [milligrams, 'mcg/kg', celsius, year, 'USD', 'EUR']), value_in(_, U, V).";
    expect((await found(rules, text)).join(' ')).toBe(
      'milligrams 2500 mcg/kg 5000 celsius 37 year 2 USD 9',
    );
  });

  test('mention finds a word without the stop that it keeps', async () => {
    const rules = "r(M) :- mention(M, ['Acme Ltd', 'Inc', 'Yahoo', 'MS']).";
    expect(
      await found(rules, 'Ms. Lee of Acme Ltd. sued Yahoo! and Globex Inc. over MS. She won.'),
    ).toEqual(['Acme Ltd.', 'Yahoo!', 'Inc.', 'MS']);
  });
});

test('value_in names a unit that it does not know', async () => {
  const { diagnostics } = await runRules('r(V) :- value_in(_, parsec, V).', 'It is 5 km.');
  expect(JSON.stringify(diagnostics)).toMatch(/parsec/);
});

test('the reference date is a day, or that of the document', async () => {
  const rules = "r(V) :- entity_type(E, 'Date'), entity_value(E, V).";
  const mail =
    'From: ann@example.org\nTo: jo@example.org\nSubject: Rent\nDate: Thu, 4 Jul 2019 09:00:00 +0000\n\nI paid yesterday.\n';
  const found = async (more) =>
    valuesOf(await runRules(rules, mail, { filename: 'a.eml', ...more }));
  expect(await found({ referenceDate: 'document' })).toContain('2019-07-03');
  expect(await found({ referenceDate: '2020-03-01' })).toContain('2020-02-29');
  expect(await found({})).not.toContain('2019-07-03');
  await expect(run({ text: 'Today.', referenceDate: '2021-02-30' })).rejects.toThrow(
    /a day such as/,
  );
});

test("a sentence's importance is its own, whatever stops the text has", async () => {
  const text =
    '***\n\nMr. Lee of the U.S. is in... or not?! \n\n???\n\nHeavy spring rain flooded several northern market towns.';
  const rules = 'r(S) :- sentence_importance(S, N), N > 0.99.';
  expect(valuesOf(await runRules(rules, text))).toEqual([text.split('\n').at(-1)]);
});
