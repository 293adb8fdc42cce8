import { describe, expect, test } from 'vitest';
import { libraryAge } from '../../src/prolog/compile/first-release.js';
import { PREDICATES } from '../../src/prolog/predicates/table.js';
import { run, runRules, valuesOf } from '../support/run-rules.js';

const TEXT = 'A cat saw a dog at Acme.';
const set = (name, text) => ({ name, text, ruleSet: name, imported: true });
const main = (text) => ({ name: 'main.pl', text });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code, source }) => `${code} ${source}`);

const pets = set(
  'pets',
  ':- module(pets, [pet/1]).\npet(W) :- business(W).\nbusiness(W) :- lemma(W, cat).',
);
const firms = set(
  'firms',
  ":- module(firms, [firm/1]).\nfirm(W) :- business(W).\nbusiness(W) :- token(W, 'Acme').",
);

describe.each(['swi', 'tau'])('on %s', (engine) => {
  const found = async (sources, more = {}) => {
    const output = await runRules(sources, TEXT, { engine, ...more });
    expect(output.diagnostics.filter(({ code }) => code !== 'redefined')).toEqual([]);
    return Object.fromEntries(
      Object.keys(output.rules).map((name) => [name, valuesOf(output, name)]),
    );
  };

  test('two sets and their importer each keep a business/1 of their own', async () => {
    const rules = `:- use_rule_set(pets), use_rule_set(firms).
      r(W) :- or(pet(W), firm(W), business(W)). business(W) :- lemma(W, dog).`;
    expect(await found([main(rules), pets, firms])).toEqual({ r: ['cat', 'Acme', 'dog'] });
  });

  test('an imported rule runs only if it is named', async () => {
    const sources = [main(':- use_rule_set(all). r.'), set('all', 'yes. pet(W) :- lemma(W, cat).')];
    expect(await found(sources)).toEqual({ r: [] });
    expect(await found(sources, { extractors: 'pet' })).toEqual({ pet: ['cat'] });
  });

  test.each([
    'findall(X, mine(X), [W])',
    'setof(X, mine(X), [W])',
    'maplist(mine, [W])',
    'G = mine(W), G',
    'G = (mine(W), not other(W)), call(G)',
    'member(Name, [mine]), call(Name, W)',
    'sequence(lower(a), mine(W))',
    'sequence(capture(W, pattern(mine)))',
    'assertz(seen(1)), mine(W), retract(seen(1))',
    'phrase(one(W), [x])',
  ])('a set reaches its private rules through %s', async (goal) => {
    const library = `:- module(m, [pet/1]). pet(W) :- ${goal}.
      mine(W) :- lemma(W, cat). other(W) :- lemma(W, dog). pattern(mine, cat). one(W) --> [x], { mine(W) }.`;
    const rules = `:- use_rule_set(m). r(W) :- pet(W). r(W) :- mine(W), other(W), seen(2), sequence(pattern(mine)).
      mine(W) :- lemma(W, see). other(_). seen(2). pattern(mine, dog).`;
    expect(await found([main(rules), set('m', library)])).toEqual({ r: ['cat', 'saw'] });
  });

  test("a set reaches the library's predicate where its importer has one of that name", async () => {
    const rules =
      ':- use_rule_set(pets). lemma(W, mine) :- token(W, dog). r(W) :- or(pet(W), (G = lemma(W, _), G)).';
    const named = { extractors: 'r,lemma' };
    expect(await found([main(rules), pets], named)).toEqual({
      r: ['cat', 'dog'],
      lemma: ['dog', 'mine'],
    });
  });

  test('a goal can be handed to an imported rule', async () => {
    const library = set(
      'm',
      ':- module(m, [first/2]). first(Test, W) :- once(call(Test, W)). unused.',
    );
    const rules = ':- use_rule_set(m). r(W) :- first(mine, W). mine(W) :- lemma(W, dog).';
    expect(await found([main(rules), library], { extractors: 'r' })).toEqual({ r: ['dog'] });
  });

  test("a pack's new rule, helper and pattern stay apart from the author's", async () => {
    const pack = {
      name: 'p.pl',
      text: `:- pack(p). president(W) :- fresh(W).
      fresh(W) :- sequence(capture(W, pattern(novel))). pattern(novel, cat). newer(1) :- true.`,
    };
    const rules =
      'president(W) :- lemma(W, see). fresh(W) :- sequence(capture(W, pattern(novel))). pattern(novel, dog). newer(2, 3) :- true.';
    expect(await found([pack, main(rules)])).toEqual({
      president: ['cat', 'saw'],
      fresh: ['dog'],
      newer: ['2', '3'],
    });
    expect(await found([pack, main('pattern(novel, dog).')])).toMatchObject({
      president: ['cat', 'dog'],
    });
  });
});

test('a private rule can be neither called nor named', async () => {
  const output = await runRules([main(':- use_rule_set(pets). r(W) :- business(W).'), pets], TEXT);
  expect(codesOf(output)).toEqual(['unknown_predicate main.pl']);
  expect(output.diagnostics[0].hint).toContain('pets has one');
  const hidden = await runRules(
    [main(':- use_rule_set(pets). r(W) :- G = business(W), G.'), pets],
    TEXT,
  );
  expect(hidden.rules.r.status).toBe('error');
  const rules = [main(':- use_rule_set(pets).'), pets];
  await expect(run({ rules, text: TEXT, extractors: 'business' })).rejects.toThrow('no rule');
});

test('sources that a request joins are one program, whatever they export', async () => {
  const rules = [
    { name: 'pets.pl', text: pets.text },
    main(":- use_rules('./pets.pl'). business(W) :- lemma(W, dog)."),
  ];
  expect(valuesOf(await runRules(rules, TEXT), 'pet')).toEqual(['cat', 'dog']);
});

test.each([
  [
    [main(':- use_rule_set(presidnets).')],
    'unknown_rule_set main.pl',
    'Did you mean "presidents"?',
  ],
  [[main(':- use_rule_set(presidents, 2).')], 'unknown_rule_set main.pl', 'Only stored sets'],
  [[main(":- use_rules('rules/presidents.pl').")], 'unknown_file main.pl', 'Only the command line'],
  [
    [main(`${'a.\n'.repeat(20_000)}:- use_rule_set(meals).`)],
    'bad_directive main.pl',
    'to the top',
  ],
  [[main(':- use_rule_set(X).')], 'bad_directive main.pl', 'use_rule_set(pets, 3)'],
  [
    [main(':- use_rule_set(a).'), set('a', ':- use_rule_set(b).'), set('b', ':- use_rule_set(a).')],
    'import_cycle b',
    'a → b → a',
  ],
  [
    [main(':- use_rule_set(a). r :- x.'), set('a', ':- module(a, [x/0, y/1]). x.')],
    'unknown_export a',
    'y/1',
  ],
  [
    [main(':- use_rule_set(a), use_rule_set(b). r :- x.'), set('a', 'x.'), set('b', 'x.')],
    'import_clash main.pl',
    'a and b',
  ],
  [[main(':- use_rule_set(a). r :- x. y.'), set('a', 'x :- y.')], 'unknown_predicate a', 'y/0'],
])('a fault of importing is a diagnostic: %#', async (sources, code, words) => {
  const output = await runRules(sources, TEXT);
  expect(codesOf(output)).toEqual([code]);
  expect(`${output.diagnostics[0].message} ${output.diagnostics[0].hint}`).toContain(words);
});

test('an answer names the sets that it joined or imported', async () => {
  const { response } = await run({
    text: TEXT,
    ruleSets: 'meals',
    rules: ':- use_rule_set(presidents).',
  });
  expect(response.ruleSets).toEqual([{ name: 'meals' }, { name: 'presidents' }]);
  expect(Object.keys(response.customAnnotationOutput.rules)).toEqual(['mcdonalds_meal']);
});

test('a pack is extended with one more fact', async () => {
  const rules = 'pattern(queue(press), mention([journalist])).';
  const output = await runRules(rules, 'I am a journalist.', { ruleSets: 'tickets' });
  expect(valuesOf(output, 'ticket_queue')).toEqual(['press']);
});

test("beside an author's predicate of a newer library name, a pack still reaches the library's", async () => {
  for (const { name, args, example } of PREDICATES) {
    if (libraryAge(name, args.length) !== 'newer') continue;
    const pack = { name: 'p.pl', text: `:- pack(p). r(X) :- ${example.goal}.` };
    const own = main(`${name}(${args.map(() => 'mine')}).`);
    const [alone, beside] = [
      await runRules([pack], example.text),
      await runRules([pack, own], example.text, { extractors: `r,${name}` }),
    ];
    expect([valuesOf(beside), beside.diagnostics]).toEqual([valuesOf(alone), []]);
    expect(valuesOf(beside, name)).toEqual(args.map(() => 'mine'));
  }
});
