import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileCached } from '../../src/pipeline/compile.js';
import { buildExecutable } from '../../src/prolog/compile/executable.js';
import { runRules, SHARED_DATA } from '../support/run-rules.js';

const TEXT = `Maria Gomez of Initech paid Apple $5 million on 3 May 2021. She did not buy the old red car.
Hooli said that Tom Hale sold a big firm for $9. In Paris, Ann Lee met Google's new chief and paid 4 euros.`;

const OWN = `
person(P) :- entity_type(P, 'Person').
named(N) :- person(N).
named(N) :- entity_type(N, 'Organisation').
close(A, B) :- near(A, B, 1).
close(A, B) :- inside(A, B).
first_close(A, B) :- near(A, B, 3), !.
noisy(W) :- upos(W, 'VERB'), write(W).
:- dynamic seen/1.`;

const SEARCHES = [
  "entity_type(X, 'Person')",
  "entity_type(X, 'Organisation')",
  "entity_type(X, 'Money')",
  'entity(X, _)',
  "upos(X, 'NOUN')",
  "upos(X, 'ADJ')",
  'lemma(X, pay)',
  'sentence(X)',
  'sentence(X, _)',
  'noun_phrase(X, _)',
  'relation(X, _)',
  "mention(X, ['old red', 'car. hooli', paid])",
  'named(X)',
  'noisy(X)',
  "or(lemma(X, sell), upos(X, 'PROPN'))",
  "sequence(capture(X, [upos('ADJ'), _]))",
  'svo(X, _, _)',
  "upos(X, 'PRON')",
];
const TIES = [
  'same_sentence(X, Y)',
  'inside(X, Y)',
  'overlaps(X, Y)',
  'next_to(X, Y)',
  'near(X, Y, 2)',
  'sentence_overlap(X, Y)',
  'entity_tokens_overlap(X, Y)',
  'parent_overlap(X, Y)',
  'dep(X, Y, _)',
  'head(X, Y)',
  'close(X, Y)',
  'first_close(X, Y)',
  'sequence(X, gap(3), Y)',
  "sequence(X, optional(of), entity_type(_, 'Agent'), Y)",
  'or(next_to(X, Y), inside(Y, X))',
  'before(X, Y), near(X, Y, 4)',
  'not same_sentence(X, Y)',
  'event_party(X, _, Y)',
  'refers_to(X, Y)',
];
const OTHERS = [
  'X \\== Y',
  'before(X, Y)',
  'not negated(X)',
  '!',
  'write(X)',
  'assertz(seen(X))',
  'entity_value(X, VX), VX > 4',
  'entity_confidence(X, CX), CX > 0.4',
  'text(X, TX), atom_length(TX, 5)',
  '( lemma(X, car) -> throw(car) ; true )',
  'span(X, Y, _)',
];

const goalOn = (goals, x, y) =>
  fc
    .tuple(fc.constantFrom(...goals), fc.boolean())
    .map(([goal, swap]) =>
      goal.replace(/[XY]/g, (name) => ((name === 'X') !== (swap && y !== undefined) ? x : y)),
    );

const bodies = fc
  .tuple(
    fc.tuple(goalOn(SEARCHES, 'A'), goalOn(SEARCHES, 'B'), goalOn(TIES, 'A', 'B')),
    fc.option(fc.tuple(goalOn(SEARCHES, 'C'), goalOn(TIES, 'B', 'C')), { freq: 2 }),
    fc.array(goalOn(OTHERS, 'A', 'B'), { maxLength: 2 }),
  )
  .chain(([[a, b, tie], third, others]) => {
    const all = [a, b, third?.[0], ...others, third?.[1], tie].filter(Boolean);
    // With a search first, no body tries every pair of words.
    const shuffled = fc.shuffledSubarray(all.slice(1), { minLength: all.length - 1 });
    return fc.oneof(
      fc.constant(all),
      shuffled.map((rest) => [a, ...rest]),
    );
  });

const WRAPPERS = [
  (body) => `r(A, B) :- ${body}.`,
  (body) => `r(L) :- findall(A-B, (${body}), L).`,
  (body) => `r(A, B) :- entity(A, _), once(s(A, B)).\ns(A, B) :- ${body}.`,
];

function joinsIn(text) {
  const compiled = compileCached([{ name: 'rules', text }], { engine: 'swi' }, SHARED_DATA);
  return buildExecutable(compiled).joins.length;
}

async function resultOf(rules, more) {
  const {
    rules: { r },
    printed,
    diagnostics,
  } = await runRules(rules, TEXT, { extractors: 'r', ...more });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return [r.status, r.matches, printed, errors.map(({ message }) => message)];
}

test.each([
  [{}, 150],
  [{ explain: true }, 30],
  [{ engine: 'tau' }, 4],
])('planning changes no match, order, output or error: %o', async (more, numRuns) => {
  let planned = 0;
  await fc.assert(
    fc.asyncProperty(bodies, fc.constantFrom(...WRAPPERS), async (goals, wrap) => {
      const rules = `${wrap(goals.join(', '))}${OWN}`;
      // The planner leaves a program that may freeze goals as it is.
      const unplanned = `${rules}\nunused :- freeze(_, true).`;
      planned += Number(joinsIn(rules) > 0);
      expect(joinsIn(unplanned)).toBe(0);
      expect(await resultOf(rules, more)).toEqual(
        await resultOf(unplanned, { engine: more.engine }),
      );
    }),
    { seed: 12, numRuns },
  );
  expect(planned).toBeGreaterThan(numRuns / 4);
});

describe('a search is narrowed', () => {
  const pair = "entity_type(P, 'Person'), entity_type(O, 'Money')";
  test.each([
    `${pair}, same_sentence(P, O)`,
    `${pair}, before(P, O), P \\== O, near(O, P, 3)`,
    `${pair}, entity_value(O, V), V > 5, same_sentence(P, O)`,
    `${pair}, entity_value(P, V), V > 5, same_sentence(P, O)`,
    `${pair}, sentence(S), inside(P, S), inside(O, S)`,
    `${pair}, sequence(P, paid, gap(2), O)`,
    'named(P), person(O), close(P, O)',
    'lemma(V, pay), person(P), event_party(V, agent, P)',
    'person(P), not (named(O), next_to(P, O))',
    'person(P), before(P, O), person(O), same_sentence(P, O)',
    'lemma(V, pay), person(P), svo(S, V, _), entity_tokens_overlap(P, S)',
  ])('in %s', (body) => expect(joinsIn(`r :- ${body}.${OWN}`)).toBeGreaterThan(0));

  test.each([
    `${pair}, write(O), same_sentence(P, O)`,
    `${pair}, !, same_sentence(P, O)`,
    `${pair}, not same_sentence(P, O)`,
    'person(P), noisy(W), next_to(P, W)',
  ])('but not in %s', (body) => expect(joinsIn(`r :- ${body}.${OWN}`)).toBe(0));
});

test('a constraint on the searched variable holds anew for each call', async () => {
  const rules = "r(A, B) :- upos(A, 'ADJ'), dif(A, B), upos(B, 'ADJ'), same_sentence(A, B).";
  const [, matches] = await resultOf(rules);
  expect(matches.map(({ A, B }) => `${A[0].text} ${B[0].text}`)).toEqual(['old red', 'red old']);
});

test('the hint of a timeout names the two goals that multiply', async () => {
  const rules =
    'r(A, B) :- lemma(A, cat), friend(B), A @< B, fail.\nfriend(Dog) :- token(Dog, dog).';
  const { diagnostics } = await runRules(
    rules,
    'A cat, a dog. '.repeat(20_000),
    {},
    { timeLimitMs: 1500 },
  );
  expect(diagnostics[0].code).toBe('timeout');
  expect(diagnostics[0].hint).toContain(
    'Each of the 20000 solutions of lemma(A, cat) is tried with each of the 20000 of token(Dog, dog).',
  );
});

test.each([
  "upos(A, 'VERB'), named(B), event_party(A, agent, B)",
  "named(B), upos(A, 'VERB'), event_party(A, agent, B)",
  "named(B), upos(A, 'PRON'), refers_to(A, B)",
])('a tie across the document loses no match: %s', async (body) => {
  const rules = `r(A, B) :- ${body}.${OWN}`;
  const result = await resultOf(rules);
  expect([joinsIn(rules) > 0, result[1].length > 0]).toEqual([true, true]);
  expect(result).toEqual(await resultOf(`${rules}\nunused :- freeze(_, true).`));
});
