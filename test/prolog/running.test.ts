import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run, runRules, valuesOf } from '../support/run-rules.js';

describe.each(['swi', 'tau'])('on %s', (engine) => {
  const ask = (rules, text = 'She kicked it.', more = {}) =>
    runRules(rules, text, { engine, ...more });

  test('an annotation prints as its text, unless it is quoted to be read back', async () => {
    const { printed } = await ask(
      "r :- lemma(W, kick), sentence(S, Ws), write(W), nl, writeln(Ws), print(S), format(' ~w ~a ~p ', [W, W, f(W)]), writeq(W).",
    );
    expect(printed).toBe(
      "kicked\n[She,kicked,it,.]\nShe kicked it. kicked kicked f(kicked) '$word'(1)",
    );
  });

  test.each([
    ["sub_atom('😀ab', 1, 1, _, X)", ['a']],
    ["sub_atom('a😀b', X, _, _, b)", ['2']],
    ["atom_chars('😀a', X)", ['😀', 'a']],
    ["atom_codes('😀', X)", ['128512']],
    ["atom_concat(X, _, '😀a')", ['', '😀', '😀a']],
  ])('an emoji is one character in %s', async (goal, values) => {
    expect(valuesOf(await ask(`r(X) :- ${goal}.`))).toEqual(values);
  });

  test.each([
    ["one_or_more([one_or_more(regex('[a-z]+')), ','])", ['hand soap, paper towels,']],
    [
      "one_or_more([regex('[a-z]+'), optional(regex('[a-z]+')), ','])",
      ['hand soap, paper towels,'],
    ],
    ["one_or_more(one_or_more(regex('[a-z]+')))", ['hand soap', 'paper towels', 'glue']],
  ])('a nested repeat gives one length: %s', async (element, values) => {
    const output = await ask(
      `r(X) :- sequence(capture(X, ${element})).`,
      'Stock: hand soap, paper towels, glue.',
    );
    expect(valuesOf(output)).toEqual(values);
  });

  test('values keep their types, and lists are flattened', async () => {
    const { rules } = await ask(
      "r(V, Free) :- lemma(W, kick), sentence(S, _), V = [[3, 2.0], [[a]], W, S, f('B c', 1 + 2), [] | _].",
    );
    expect(rules.r.matches).toEqual([
      {
        V: [
          { type: 'int', value: 3 },
          { type: 'float', value: 2 },
          { type: 'string', value: 'a' },
          { type: 'word', id: 1, text: 'kicked', start: 4, end: 10 },
          { type: 'sentence', id: 0, text: 'She kicked it.', start: 0, end: 14 },
          { type: 'term', value: "f('B c',1+2)" },
        ],
        Free: [],
      },
    ]);
  });

  test('an integer is never an ID, nor is a term that looks like one', async () => {
    const { rules } = await ask("a :- N = 1, token(N, _). b(X) :- X = '$word'(99).");
    expect([rules.a.matches, rules.b.matches[0].X[0].type]).toEqual([[], 'term']);
  });

  test('matches are distinct, in the order found, across arities', async () => {
    const { rules } = await ask('r(X) :- member(X, [b, [[a], [c]], b, [a, c]]). r. r :- true.');
    expect(rules.r.matches.map((match) => match.X?.map(({ value }) => value).join(''))).toEqual([
      'b',
      'ac',
      undefined,
    ]);
  });

  test('an argument is named by the first clause with a variable there', async () => {
    const { rules } = await ask(
      'r(a, _, b, c). r(First, x, Same, Same) :- fail, First = Same.',
      'Text.',
      { extractors: 'r' },
    );
    expect(Object.keys(rules.r.matches[0])).toEqual(['First', 'Anonymous', 'Same', 'Same2']);
  });

  test('without extractors, helpers and plain facts are not run', async () => {
    const { rules } = await ask(
      'flag. data(1). helper(X) :- data(X). top(X) :- helper(X). loop(X) :- data(X) ; fail, loop(X).',
    );
    expect(Object.keys(rules)).toEqual(['flag', 'top', 'loop']);
  });

  test("an author's definition wins, and the library does not change", async () => {
    const output = await ask(
      'append(_, _, mine). lemma(_, own). r(X) :- append(a, b, X) ; lemma(_, X) ; G = lemma(_, X), G ; lemma_overlap(kick), X = kept.',
    );
    expect(valuesOf(output)).toEqual(['mine', 'own', 'kept']);
    expect(output.diagnostics.filter(({ code }) => code === 'redefined')).toHaveLength(2);
  });

  test('names that JavaScript objects have are only names', async () => {
    const output = await ask(
      "'__proto__'(__proto__) :- token(__proto__, constructor), not lemma(hasownproperty).",
      'a constructor',
    );
    expect(JSON.stringify(output.rules)).toContain(
      '"__proto__":{"status":"ok","matches":[{"__proto__":[{"type":"word"',
    );
  });

  test.each([
    ["write('a b'), nl, writeq('a b'), print([x, 'Y'])", "a b\n'a b'[x,'Y']"],
    [
      'writeq(- (1)), tab(1), writeq(1 - (2 - 3) * -4), tab(1), writeq((a :- b, c ; \\+ d))',
      '- 1 1-(2-3)* -4 a:-b,c;\\+d',
    ],
    [
      'write_canonical([a + 1, {b}]), writeq(f(;, (a, b), - a, 1 is 2))',
      '[+(a,1),{}(b)]f(;,(a,b),-a,1 is 2)',
    ],
    [
      "format('~w has ~d~n~a ~q ~2f ~D ~s', [x, 3, 'A', 'A', 3.14159, 1234567, [104, 105]])",
      "x has 3\nA 'A' 3.14 1,234,567 hi",
    ],
    ["format('~w~t~6|~t~w~4+~`-t~12|', [ab, 7])", 'ab       7--'],
    [
      "format(atom(A), '~w!', hi), writeln(A), put_char(x), format(user_error, '~~', [])",
      'hi!\nx~',
    ],
  ])('%s prints', async (goal, printed) => {
    expect((await ask(`r :- ${goal}.`)).printed).toBe(printed);
  });

  test.each([
    ['X = "ab"', 'ab'],
    ["X = 0'a", '97'],
    ["X = 'a\\x41\\\\n''\\\\'", "aA\n'\\"],
    ['X is 0xff + 0b1 - -2 * 2', '260'],
    ['catch(nowhere(1), error(existence_error(procedure, X), _), true)', 'nowhere/1'],
    ['assertz((twice(A, B) :- B is 2 * A)), twice(2, X)', '4'],
    ['assertz((p :- q, r2)), clause(p, X), retract((p :- _, _)), \\+ clause(p, _)', 'q,r2'],
    ['assertz(p(1)), abolish(p/1), catch(p(_), error(existence_error(_, X), _), true)', 'p/1'],
    ['catch(assertz(r(1)), error(permission_error(X, _, _), _), true)', 'modify'],
    ['maplist([A, B]>>(B is A + 1), [1, 2], X)', '2|3'],
    ['N = 10, maplist(N+\\A^B^(B is A + N), [1, 2], X)', '11|12'],
    ['foldl([A, S0, S]>>(S is S0 + A), [1, 2, 3], 0, X)', '6'],
    ['aggregate_all(max(N), position(N), X)', '3'],
    ["split_string('a, b,,c', ',', ' ', X)", 'a|b||c'],
    ["atom_length('😀é', X)", '2'],
    ["term_to_atom(T, 'f(A, A, 1)'), T = f(a, X, _)", 'a'],
    ["regexp('(\\d+)-(\\d+)', 'from 10-20', [], [_, X])", '10'],
    [
      'make_queue(A), list_join_queue([a, b], A, B), jump_queue(c, B, C), serve_queue(C, c, D), queue_to_list(D, X)',
      'a|b',
    ],
    ['sumlist([1, 2], S), nth(2, [a, b], N), remove_duplicates([S, N, S], X)', '3|b'],
    [
      'selectlist(integer, [a, 1], L), checklist(number, L), mapnodes([a, b]>>true, f(a, g(a)), X)',
      'f(b,g(b))',
    ],
  ])('%s', async (goal, values) => {
    const output = await ask(`r(X) :- ${goal}.`);
    expect([output.rules.r.status, valuesOf(output).join('|')]).toEqual(['ok', values]);
  });

  test("directives run first, and ISO's reading of double quotes can come back", async () => {
    const output = await ask(
      ':- use_module(library(lists)).\n:- assertz(p(1)).\n:- set_prolog_flag(double_quotes, codes).\nr(X) :- p(X) ; X = "a".',
    );
    expect([valuesOf(output), output.diagnostics]).toEqual([['1', '97'], []]);
  });

  test('a mark, CRLF and no-break spaces are read', async () => {
    expect(
      valuesOf(await ask('\ufeff% note\r\nr(W)\u00a0:-\r\n\u00a0\u00a0lemma(W, kick).\r\n')),
    ).toEqual(['kicked']);
  });

  test('a document is only ever data', async () => {
    const text = `a'). halt. r("\\ \\x41\\ \0 '' %\n/* $t {"$t":"v"} ~@ ).\n:- halt. 😀 \ud800 [] '$word'(0)`;
    const output = await ask(
      'r(W, T) :- token(W, T), token(W, T). all(T) :- token(A, a), position(B, _), span(A, B, S), text(S, T).',
      text,
      { metadata: { "'). halt.": text } },
    );
    const tokens = output.rules.r.matches.map(({ W, T }) => [
      W[0].text.toWellFormed(),
      T[0]?.value.toWellFormed(),
    ]);
    expect(tokens.filter(([written, value]) => written !== value)).toEqual([]);
    expect(tokens.map(([written]) => written).join('')).toContain('halt.r("\\\\x41\\');
    expect(valuesOf(output, 'all').at(-1).toWellFormed()).toBe(text.toWellFormed());
  });
});

test.each([
  ['lists', 'subtract([a, b, c], [b], X)', 'a|c'],
  ['apply', 'partition([N]>>(N > 1), [1, 2, 3], X, _)', '2|3'],
  ['assoc', 'list_to_assoc([a-1], A), put_assoc(b, A, 2, B), assoc_to_values(B, X)', '1|2'],
  ['ordsets', 'list_to_ord_set([c, a], A), ord_union(A, [b], X)', 'a|b|c'],
  ['pairs', 'transpose_pairs([a-2, b-1], P), pairs_values(P, X)', 'b|a'],
  ['rbtrees', 'rb_new(A), rb_insert(A, k, v, B), rb_lookup(k, X, B)', 'v'],
  ['heaps', 'list_to_heap([2-b, 1-a], H), get_from_heap(H, _, X, _)', 'a'],
  ['ugraphs', 'vertices_edges_to_ugraph([], [b-c, a-b], G), top_sort(G, X)', 'a|b|c'],
  ['aggregate', 'aggregate(count, W^lemma(W, kick), X)', '1'],
  ['random', 'random_between(5, 5, X)', '5'],
  ['regexp', "regexp('^K', kick, [nocase]), X = yes", 'yes'],
  ['maplist', 'sumargs([A, B, C]>>(C is A + B), f(1, 2), 0, X)', '3'],
  ['avl', 'avl_new(A), avl_insert(k, v, A, B), avl_lookup(k, X, B)', 'v'],
  ['queues', 'list_to_queue([a], A), join_queue(b, A, B), length_queue(B, X)', '2'],
  [
    'splay',
    'splay_init(A), splay_insert(k, v, A, B), splay_access(F, k, V, B, C), splay_del(k, C, D), splay_access(G, k, _, D, _), X = [F, V, G]',
    'true|v|null',
  ],
  ['trees', 'list_to_tree([a, b], A), put_label(2, A, c, B), tree_to_list(B, X)', 'a|c'],
  ['lambda', 'maplist(\\A^B^(B is A * 2), [1, 2], X)', '2|4'],
  ['dif', 'dif(X, a), member(X, [a, b])', 'b'],
])('library(%s) works on the default engine', async (library, goal, values) => {
  for (const directive of [`:- use_module(library(${library})).`, '']) {
    const output = await runRules(`${directive}\nr(X) :- ${goal}.`, 'She kicked it.');
    expect([output.diagnostics, valuesOf(output).join('|')]).toEqual([[], values]);
  }
});

test('tabling ends left recursion, and big integers come back as digits', async () => {
  const rules =
    ':- table path/2. edge(a, b). edge(b, a). path(X, Y) :- path(X, Z), edge(Z, Y). path(X, Y) :- edge(X, Y). r(Y) :- path(a, Y). big(N) :- N is 2 ** 70.';
  const output = await runRules(rules);
  expect(valuesOf(output).sort()).toEqual(['a', 'b']);
  expect(output.rules.big.matches).toEqual([
    { N: [{ type: 'int', value: '1180591620717411303424' }] },
  ]);
});

test('random numbers are the same in every request', async () => {
  const draw = async () => valuesOf(await runRules('r(X) :- random(X) ; X is random(1000000).'));
  expect(await draw()).toEqual(await draw());
});

test('a rule named like an extractor runs beside it', async () => {
  const { response } = await run({
    text: 'She kicked it.',
    rules: 'phrases :- lemma(kick).',
    extractors: 'phrases',
  });
  expect([response.nounPhrases.length > 0, response.customAnnotationOutput.matched]).toEqual([
    true,
    ['phrases'],
  ]);
});

test('a long list of phrases gives what a short one does', async () => {
  const phrases = Array.from({ length: 500 }, (_, index) => `'item ${index}'`);
  const rules = `r(S) :- sequence(see, mention(S, [${phrases}])). s(S) :- L = [${phrases}], mention(S, L).`;
  const output = await runRules(rules, 'We see Item 7 and item 499, not item 500.');
  expect([valuesOf(output), valuesOf(output, 's')]).toEqual([['Item 7'], ['Item 7', 'item 499']]);
});

test('for any text, offsets cut exactly each token, whatever was read before', async () => {
  const texts = fc.string({
    unit: fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom(' ', 'the ', "n't", '.', '😀', '\n'),
    ),
  });
  const rules = 'r(W, T) :- token(W, T).';
  await fc.assert(
    fc.asyncProperty(texts, texts, async (given, other) => {
      const text = `a ${given}`;
      const first = await runRules(rules, text);
      for (const { W, T } of first.rules.r.matches)
        expect([...text].slice(W[0].start, W[0].end).join('')).toBe(T[0].value);
      await runRules(rules, `b ${other}`);
      expect(await runRules(rules, text)).toEqual(first);
    }),
    { seed: 11, numRuns: 100 },
  );
});

test('pattern/2 is an ordinary predicate in a program that names no pattern', async () => {
  const output = await runRules('pattern(one, [foo(1), _]). r(X) :- pattern(_, [X, 2]).');
  expect([valuesOf(output), output.diagnostics]).toEqual([['foo(1)'], []]);
});

test.each(['NFC', 'NFD'])('offsets cut an accented name after an emoji, in %s', async (form) => {
  const text = '😀 Zoë met José.'.normalize(form);
  const [{ W }] = (await runRules("r(W) :- token(W, 'José').", text)).rules.r.matches;
  expect([...text].slice(W[0].start, W[0].end).join('')).toBe('José'.normalize(form));
});
