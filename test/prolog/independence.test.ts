import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileCached } from '../../src/pipeline/compile.js';
import { DOCUMENTED, EXAMPLE_RULES, PACKS } from '../support/programs.js';
import { runRules, SHARED_DATA, valuesOf } from '../support/run-rules.js';

/** These reach every layer that an unbound `A` can range over, and range themselves. */
const COMPANIONS = `
with_entities(E) :- entity(E, _).
with_phrases(P) :- noun_phrase(P, _).
with_grammar :- relation(_, _), property(_, _, _), entailment(_, _, _).
with_everything(A) :- position(W, 1), inside(W, A).`;

/** Each rule's result is the same alone as among the others, in several orders. */
async function expectIndependent(program: string, text: string) {
  const rules = `${program}\n${COMPANIONS}`;
  const { names } = compileCached([{ name: 'rules', text: rules }], { engine: 'swi' }, SHARED_DATA);
  const resultsOf = async (extractors) => (await runRules(rules, text, { extractors })).rules;
  const together = await resultsOf(names);
  expect(Object.values(together).every(({ status }) => status === 'ok')).toBe(true);
  const orders = fc.shuffledSubarray(names, { minLength: names.length });
  for (const order of [names.toReversed(), ...fc.sample(orders, { seed: 12, numRuns: 1 })])
    expect(await resultsOf(order)).toEqual(together);
  for (const name of names.filter((each) => !each.startsWith('with_')))
    expect(await resultsOf([name])).toEqual({ [name]: together[name] });
}

describe("a rule's matches do not depend on which other rules run", () => {
  test.each([...PACKS, ...DOCUMENTED])('in $name', ({ rules, text }) =>
    expectIndependent(rules, text),
  );

  test.each([...new Set(EXAMPLE_RULES.map(({ text }) => text))])('in the examples on %s', (text) =>
    expectIndependent(
      EXAMPLE_RULES.filter((each) => each.text === text)
        .map(({ rule }) => rule)
        .join('\n'),
      text,
    ),
  );

  const text = 'Maria Gomez paid $5.';
  const ranging = "token(T, 'Maria'), inside(T, X), text(X, 'Maria Gomez')";

  test.each([
    ['an unbound A', `r(X) :- ${ranging}.`, []],
    ['one that reaches entities', `r(X) :- ${ranging}, entity(_, _).`, ['Maria Gomez']],
    [
      'a goal built later',
      `r(X) :- ( ${ranging} ; atom_concat(ent, ity, N), G =.. [N, _, none], G ).`,
      ['Maria Gomez'],
    ],
    [
      'an element built later',
      `r(X) :- ( ${ranging} ; atom_concat(ent, ity, N), G =.. [N, _, none], sequence(G) ).`,
      ['Maria Gomez'],
    ],
    [
      'a table that another rule fills',
      `:- table t/1.\nt(X) :- ${ranging}.\nr(X) :- t(X).\nq(X) :- entity(_, _), t(X).`,
      [],
    ],
  ])('with %s', async (_, rules, values) => {
    await expectIndependent(rules, text);
    expect(valuesOf(await runRules(rules, text))).toEqual(values);
  });

  test('with random numbers', () =>
    expectIndependent(
      'r(N) :- random_between(1, 1000000, N).\nq(N) :- N is random(1000000).',
      text,
    ));
});

test('facts that a rule asserts still reach the next, with their entities', async () => {
  const rules = "keep :- entity_type(E, 'Person'), assertz(kept(E)).\nr(E) :- kept(E).";
  expect(valuesOf(await runRules(rules, 'Maria Gomez paid.'))).toEqual(['Maria Gomez']);
});
