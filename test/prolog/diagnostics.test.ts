import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../src/prolog/diagnostics.js';
import { runRules, valuesOf } from '../support/run-rules.js';

const said = ({ message, hint }) => `${message} ${hint}`;

test.each([
  ['a :- lemma(x)\nb :- lemma(y).', 1, 14, 'does not end in a full stop'],
  ['a :- lemma(x)\n  lemma(y).', 2, 3, 'Put a comma'],
  ['a :- lemma(x),\nb :- lemma(y).', 2, 3, 'full stop, not a comma'],
  ['a :- or(lemma(x), lemma(y).', 1, 8, 'never closed'],
  ['a :- lemma(x)).', 1, 14, 'closes nothing'],
  ["a :- token('x).", 1, 12, 'not closed'],
  ["a :- token('McDonald's').", 1, 22, 'apostrophe'],
  ['a :- token(‘x’).', 1, 12, 'typographic'],
  ['a :- token(“x”).', 1, 12, 'typographic'],
  ['a :- Lemma(x).', 1, 6, 'lemma(…)'],
  ['a :- lemma (x).', 1, 11, 'A space'],
  ['a :- lemma(x) and lemma(y).', 1, 15, 'with a comma'],
  ['a :- position(N), N <= 3.', 1, 21, '=<'],
  ['a :- token(credit card).', 1, 19, 'quotes around text'],
  ['a :- lemma(x), .', 1, 14, 'missing'],
  ["a :- token('😀'), token($€).", 1, 25, 'outside quotes'],
  ["a :- X = '\\d+', regex(X).", 1, 10, 'write two'],
  ['/* note\na.', 1, 1, 'never closed'],
  ['a :- lemma(x). lemma(y), lemma(z).', 1, 16, 'full stop'],
  [`a :- X = ${'['.repeat(100_000)}.`, 1, expect.any(Number), 'nests'],
  [`a :- X = 1${'+1'.repeat(100_000)}.`, 1, expect.any(Number), 'chains'],
])('a syntax error is told in plain words: %#', async (rules, line, column, words) => {
  const output = await runRules(`${rules}\nfine.`);
  expect(output.diagnostics[0]).toMatchObject({ severity: 'error', line, column });
  expect(said(output.diagnostics[0])).toContain(words);
  expect(output.matched).toEqual([]);
});

test('all faults come at once, and a lost clause causes no further one', async () => {
  const { diagnostics } = await runRules(
    "a :- b, lemma(x.\nb :- token('y).\nc :- a, lema(z).\nd :- lemma('Ran').",
  );
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '1 syntax_error',
    '2 syntax_error',
    '3 unknown_predicate',
    '4 never_matches',
  ]);
});

test.each([
  ["lemma('Refund')", 'never_matches', "lemma(refund), or token('Refund')"],
  ['lemma(bought)', 'never_matches', 'lemma(buy)'],
  ["token('credit card')", 'never_matches', 'sequence(credit, card)'],
  ['sequence(the, "McDonald\'s")', 'never_matches', "['McDonald', '\\'s']"],
  ["part_of_speech('NOUN')", 'never_matches', "upos('NOUN')"],
  ['part_of_speech(nnp)', 'never_matches', "Did you mean 'NNP'"],
  ['stem(insurance)', 'never_matches', 'stem(insur)'],
  ["lower('Safe')", 'never_matches', 'lower(safe)'],
  ['entity_type(_, company)', 'never_matches', "'Company'"],
  ["entity_type('Organization')", 'never_matches', "'Organisation'"],
  ["topic('Asociation football')", 'never_matches', "'Association football'"],
  ["coarse_topic('Banking')", 'never_matches', "topic('Banking')"],
  ['parent(_, _, obj)', 'never_matches', 'dep(_, _, obj)'],
  ['relation_param(_, subject, _)', 'never_matches', "'SUBJECT'"],
  ['svo(_, buy, _)', 'never_matches', 'lemma(W, buy)'],
  ['lemma([buy, sell])', 'never_matches', 'or(…)'],
  ['lemma(Buy)', 'capitalised_word', 'matches every word. For the text itself, write buy'],
  ['sequence(London, 2012)', 'capitalised_word', "write 'London'"],
  ['not lemma(W, rugby)', 'variable_under_not', 'only under not'],
  ['not lemma(W, the), token(W, _)', 'variable_under_not', 'no value yet'],
  ["or(topic('Banking'), topic('Finance'),)", 'trailing_comma', 'Remove'],
])('%s runs, with a warning', async (goal, code, words) => {
  const { rules, diagnostics } = await runRules(`r :- ${goal}.`);
  expect(rules.r.status).toBe('ok');
  expect(diagnostics).toMatchObject([{ severity: 'warning', code }]);
  expect(said(diagnostics[0])).toContain(words);
});

/** The rules after a fix, in a program of one line. */
const fixed = (rules, { column, endColumn, text }) =>
  rules.slice(0, column - 1) + text + rules.slice(endColumn - 1);

test.each([
  [
    'r(Verb) :- lemma(Verb, said).',
    'never_matches',
    'r(Verb) :- lemma(Verb, say).',
    'lemma(Verb, say), or token(Verb, said)?',
  ],
  [
    'r(S) :- lemma_overlap(S, ran).',
    'never_matches',
    'r(S) :- lemma_overlap(S, run).',
    'token_overlap(S, ran)',
  ],
  [
    "r(W) :- token(W, 'a b').",
    'never_matches',
    "r(W) :- mention(W, 'a b').",
    'sequence(capture(W, [a, b]))',
  ],
  [
    "r(W) :- upos(W, 'NN').",
    'never_matches',
    "r(W) :- part_of_speech(W, 'NN').",
    "part_of_speech(W, 'NN')",
  ],
  [
    'r(W) :- svo(W, buy, _).',
    'never_matches',
    'r(W) :- lemma(W2, buy), svo(W, W2, _).',
    'lemma(W2, buy)',
  ],
  ['r(W) :- lemma(W, [a, b]).', 'never_matches', 'r(W) :- or(lemma(W, a), lemma(W, b)).', 'or(…)'],
  [
    'r(Buyer) :- svo(Buyr, V, _), lemma(V, buy).',
    'singleton',
    'r(Buyer) :- svo(Buyer, V, _), lemma(V, buy).',
    'Did you mean Buyer?',
  ],
  [
    'r :- svo(_, Verb, _), negated(Vreb), lemma(Verb, buy).',
    'singleton',
    'r :- svo(_, Verb, _), negated(Verb), lemma(Verb, buy).',
    'Verb',
  ],
  ['r(Who) :- lemma(buy).', 'singleton', 'r(_Who) :- lemma(buy).', 'no value'],
  [
    "r(V) :- entity_type(E, 'Person'), svo(E, V, _).",
    'wrong_kind',
    "r(V) :- entity_type(E, 'Person'), svo(Word, V, _), inside(Word, E).",
    'E is an entity, where a word is needed',
  ],
  [
    'r(W) :- svo(W, _, _), not entity(W, _).',
    'wrong_kind',
    'r(W) :- svo(W, _, _), not (entity(Entity, _), inside(W, Entity)).',
    'inside(W, Entity)',
  ],
  [
    'r(E) :- p(E), lemma(E, a). p(X) :- entity(X, _).',
    'wrong_kind',
    'r(E) :- p(E), lemma(Word, a), inside(Word, E). p(X) :- entity(X, _).',
    'inside',
  ],
  ['r :- lema(a).', 'unknown_predicate', 'r :- lemma(a).', 'lemma'],
  ['r :- token(“it”).', 'typographic_quote', "r :- token('it').", 'straight'],
  ['r :- lemma(a) and lemma(b).', 'syntax_error', 'r :- lemma(a), lemma(b).', 'comma'],
  ['r :- lemma(a.', 'syntax_error', 'r :- lemma(a).', 'never closed'],
  ['r :- lemma(a)', 'syntax_error', 'r :- lemma(a).', 'full stop'],
])('%s has a fix that leaves nothing to say', async (rules, code, wanted, words) => {
  const { diagnostics } = await runRules(rules);
  expect(diagnostics).toMatchObject([{ code }]);
  expect(said(diagnostics[0])).toContain(words);
  expect(fixed(rules, diagnostics[0].fixes[0])).toBe(wanted);
  expect((await runRules(wanted)).diagnostics).toEqual([]);
});

test.each([
  'r(V) :- svo(Subj, V, Obj).',
  'r(Verb) :- svo(Subject, Verb, Object), sentence(S, Verbs), near(Verb, Verb2, 1), inside(Verb, S).',
  'r(_Any).',
  'r(X) :- or(entity(X, _), lemma(X, a)), inside(X, X).',
  'r(X) :- (entity(X, _) ; lemma(X, a)), token(X, _).',
  'r(S) :- mention(S, cat), lemma(S, cat).',
  'r(E) :- longest(E, entity(E, _)), entity_type(E, _).',
  'r(A, B) :- findall(X, entity(X, _), A), findall(X, lemma(X, a), B).',
])('%s is no slip', async (rules) => {
  expect((await runRules(rules)).diagnostics).toEqual([]);
});

test('sound rules get no warning', async () => {
  const { diagnostics } = await runRules(`
    r(W) :- lemma(W, saw), stem(univers), stem(experiment), stem(insur), token("n't"), token("'s"), token('Mr.'),
            token('U.S.'), token(','), lemma(colour), lemma(i), lemma(building), lemma(2012), lemma(Any, be), fuzzy(refnud),
            topic("McDonald's"), short(W), not (lemma(V, buy), negated(V)), sequence(_Skipped, _).
    short(W) :- not lemma(W, the).`);
  expect(diagnostics).toEqual([]);
});

test.each([
  ['lema(kick)', 'unknown_predicate', 'Did you mean lemma?'],
  ['lemma(a, b, c)', 'unknown_predicate', 'takes 1 or 2 arguments'],
  ['kick', 'unknown_predicate', ''],
  ['findall(X, tokn(X), _)', 'unknown_predicate', 'Did you mean token?'],
  ['sequence(optionl(a))', 'unknown_predicate', 'Did you mean optional?'],
  ['sequence(optional(a, b))', 'unknown_predicate', 'in a list'],
  ['gap(3)', 'unknown_predicate', 'only inside sequence'],
  ["sequence(topic('Finance'))", 'bad_element', 'after the sequence'],
  ["regex('(a')", 'bad_pattern', 'missing closing )'],
  ['3', 'not_a_goal', 'token'],
  ['X is Y + 1, Y = X', 'instantiation_error', 'earlier'],
  ['lemma(W, see), W > 1', 'type_error', 'entity_value'],
  ['G = lema(x), G', 'unknown_predicate', 'Did you mean lemma?'],
  ['throw(oops)', 'uncaught_exception', 'oops'],
  ['sequence(gap(3, 1))', 'domain_error', 'smaller first'],
  ["format('~w ~w', [a])", 'runtime_error', 'too few arguments'],
])('%s is an error in its rule alone', async (goal, code, words) => {
  const output = await runRules(`fine.\nr :- true,\n  ${goal}.`);
  expect([output.rules.r.status, output.matched]).toEqual(['error', ['fine']]);
  expect(output.diagnostics).toMatchObject([{ severity: 'error', code, line: 3 }]);
  expect(said(output.diagnostics[0])).toContain(words);
});

test('an unknown predicate that no requested rule reaches is a warning', async () => {
  const output = await runRules('r(1). other :- lema(x).', 'Text.', { extractors: 'r' });
  expect([valuesOf(output), output.diagnostics[0].severity]).toEqual([['1'], 'warning']);
});

test.each([
  'pattern(p, [optional(a), pattern(p), b]).',
  'pattern(p, or(a, pattern(q))). pattern(q, [pattern(p), b]).',
])('%s is left recursion', async (patterns) => {
  const { diagnostics } = await runRules(`${patterns} r :- sequence(pattern(p)).`);
  expect(said(diagnostics[0])).toContain('starts with itself');
});

test.each([
  'r :- list_to_assoc([], _).',
  'r :- G = rb_new(_), call(G).',
  ':- table r/0. r.',
  'r :- _ = 99999999999999999999.',
  'r(X) :- X is 9007199254740991 * 10.',
])('on tau, %s names the default engine', async (rules) => {
  const output = await runRules(rules, 'Text.', { engine: 'tau' });
  expect([output.rules.r.status, said(output.diagnostics[0])]).toEqual([
    'error',
    expect.stringContaining('swi'),
  ]);
});

test('a diagnostic prints with its line and a caret', async () => {
  const { diagnostics } = await runRules([
    { name: 'deals.pl', text: "\ndeal :- lemma('Bought')." },
  ]);
  expect(formatDiagnostic(diagnostics[0]).split('\n')).toEqual([
    "deals.pl:2:9 warning: lemma('Bought') can never match: lemmas are lower-case root forms.",
    "    deal :- lemma('Bought').",
    '            ^',
    "    Did you mean lemma(buy), or token('Bought')?",
  ]);
});
