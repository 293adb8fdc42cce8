import { describe, expect, test } from 'vitest';
import { runRules } from '../support/run-rules.js';

describe.each(['swi', 'tau'])('on %s', (engine) => {
  const explain = async (rules, text, options) =>
    (await runRules(rules, text, { engine, explain: true, extractors: 'r' }, options)).rules.r
      .explanation;

  test.each([
    'r(D) :- lemma(D, merger), pp(D, with).\nr(D) :- lemma(D, merger), pp(D, into).',
    'r(D) :- lemma(D, merger), pp(D, with).\nr(D) :- lemma(D, merger), pp(D, a), pp(D, into).',
  ])("a called rule is shown with its own call's bindings: %s", async (rules) => {
    const pp = '\npp(H, P) :- parent(X, H), lower(X, P).\npp(_, P) :- P == none.';
    const { whyNot } = await explain(rules + pp, 'Vantry agreed to a merger.');
    const called = whyNot.filter(({ predicate }) => predicate === 'pp/2');
    expect(called.map(({ bindings }) => bindings.P)).toEqual(['with', 'with', 'into', 'into']);
  });

  test('explainAt tells why these words do not match, whatever else does', async () => {
    const rules = "r(W) :- part_of_speech(W, 'JJ'), lemma(W, old).";
    const at = async (start, end) =>
      (
        await runRules(rules, '😀 The old cat saw the young cat. It left.', {
          engine,
          explainAt: { start, end },
        })
      ).rules.r.explanation.whyNot;
    expect(await at(22, 27)).toMatchObject([{ goal: 'lemma(W, old)', bindings: { W: '"young"' } }]);
    expect(await at(6, 9)).toEqual([]);
    expect(await at(36, 40)).toMatchObject([{ goal: "part_of_speech(W, 'JJ')", bindings: {} }]);
    await expect(at(90, 95)).rejects.toThrow('there is no word from 90 to 95');
  });

  test('a match names its clause, and the words of each goal', async () => {
    const { why, whyNot } = await explain(
      'r(V) :- lemma(V, sell).\nr(Verb) :- lemma(Verb, kick), or(token(cat), lemma(ball)), sequence(the, _).',
      'She kicked the balls.',
    );
    expect(whyNot).toEqual([]);
    expect(why).toEqual([
      {
        match: 0,
        source: 'rules',
        line: 2,
        goals: [
          { goal: 'lemma(Verb, kick)', words: [], bindings: { Verb: '"kicked"' } },
          { goal: 'or(token(cat), lemma(ball))', words: ['"balls"'], bindings: {} },
          { goal: 'sequence(the, _)', words: ['"the balls"'], bindings: {} },
        ],
      },
    ]);
  });

  test.each([
    ['token(W, kicked), lemma(W, sell)', 'lemma(W, sell)', '"kicked" has lemma kick'],
    ['lemma(bell)', 'lemma(bell)', 'the text has no lemma bell; the nearest is ball'],
    [
      'lemma(kick), sequence(kicked, the, cat)',
      'sequence(kicked, the, cat)',
      'after "kicked the" comes "balls" (lemma ball), not cat',
    ],
    ['lemma(kick), not lemma(ball)', 'not lemma(ball)', 'lemma("balls", ball) holds'],
    [
      'lemma(A, ball), lemma(B, kick), before(A, B)',
      'before(A, B)',
      '"balls" is not before "kicked"',
    ],
    [
      'lemma(W, ball), svo(W, _, _)',
      'svo(W, _, _)',
      'the text has only svo("she", "kicked", "balls")',
    ],
    ["mention('red card')", "mention('red card')", "nothing in the text fits 'red card'"],
  ])('%s says where it stopped, and what was there', async (body, goal, found) => {
    const { whyNot } = await explain(`r :- ${body}.`, 'Then she kicked the balls far away.');
    expect(whyNot).toMatchObject([{ goal, found: [found] }]);
  });

  test("a dead end inside the author's helper is followed", async () => {
    const { whyNot } = await explain(
      'r :- token(W, sold), buying(W).\nbuying(Verb) :- lemma(Verb, buy).',
      'They sold it.',
    );
    expect(whyNot).toMatchObject([
      { predicate: 'r/0', line: 1, goal: 'buying(W)', bindings: { W: '"sold"' } },
      {
        predicate: 'buying/1',
        line: 2,
        goal: 'lemma(Verb, buy)',
        found: ['"sold" has lemma sell'],
      },
    ]);
  });

  test('a rule that runs out of time shows which clause took it', async () => {
    const { clauses } = await explain(
      'r :- quick, endless.\nquick :- lemma(_).\nendless :- repeat, 1 > 2.',
      'Text.',
      { timeLimitMs: 2000 },
    );
    expect(clauses[0]).toMatchObject({ predicate: 'endless/0', line: 3, entered: 1, succeeded: 0 });
  });
});
