import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { learnCommand } from '../../src/cli/learn.js';
import { readRuleFiles } from '../../src/cli/rule-options.js';
import { testCommand } from '../../src/cli/test.js';
import { formatRules } from '../../src/prolog/syntax/format/format-rules.js';
import { folderWith, localAnalyzer, runCommand } from '../cli/run-command.js';
import { runRules, textOf } from '../support/run-rules.js';
import { DEALS } from './deals.js';
import { learnLocally } from './local.js';

/** Whatever is learned is formatted and draws no warning. */
async function learned(request, options?) {
  const { response } = await learnLocally(request, options);
  expect(formatRules({ name: 'r', text: response.rules }).text).toBe(response.rules);
  const rules = `${request.among ? request.rules : ''}\n${response.rules}\nother.`;
  expect((await localAnalyzer.check({ rules })).response.diagnostics).toEqual([]);
  return response;
}

async function found(rules, text, rule) {
  const { matches } = (await runRules(rules, text, { extractors: [rule] })).rules[rule];
  return matches.map((match) => Object.values(match).flat().map(textOf).join(' | '));
}

const start = async () => ({ ...localAnalyzer, learn: learnLocally });
const one = (text, X?) => ({ text, expect: { r: X ? [{ X }] : [] } });

test('five examples give a rule for other names and other wordings, with its guard', async () => {
  const { rules, fit, validation, suggestions } = await learned({ rule: 'deal', cases: DEALS });
  expect(fit).toEqual({ right: 5, wrong: 0, missed: 0 });
  expect(suggestions.map(({ gains }) => gains.map((gain) => gain.case))).toEqual([[0, 1, 2, 3, 4]]);
  const text = 'Amazon has purchased Twitch. Intel did not acquire Nvidia. Sony praised Nintendo.';
  expect(await found(rules, text, 'deal')).toEqual(['Amazon | Twitch']);
  // Without the one denial, nothing teaches the guard.
  expect(validation).toMatchObject({ folds: 5, right: 5, wrong: 1 });
});

test('examples with no wrong match still give a rule that needs its verb', async () => {
  const { rules } = await learned({ rule: 'deal', cases: DEALS.slice(0, 3) });
  expect(await found(rules, 'Sony sued Nintendo. Amazon bought Twitch.', 'deal')).toEqual([
    'Amazon | Twitch',
  ]);
});

test('marks in one text are enough, though nothing can be held out', async () => {
  const cases = [
    {
      text: DEALS.map(({ text }) => text).join(' '),
      expect: { deal: DEALS.flatMap((each) => each.expect.deal) },
    },
  ];
  const { fit, validation } = await learned({ rule: 'deal', cases });
  expect([fit.right, validation]).toEqual([5, undefined]);
});

test('a class', async () => {
  const texts = [
    'Please refund me.',
    'I want a refund.',
    'Where is my refund?',
    'Where is my parcel?',
    'I want a hat.',
  ];
  const cases = texts.map((text, at) => ({ text, expect: { r: at < 3 } }));
  const { rules } = await learned({ rule: 'r', cases });
  expect([await found(rules, 'They refunded it.', 'r'), await found(rules, 'Hello.', 'r')]).toEqual(
    [[''], []],
  );
});

test('an argument of several words that is no name', async () => {
  const cases = [
    one('She complains of a chest pain.', 'chest pain'),
    one('He complains of a severe headache at the clinic.', 'severe headache'),
    one('The patient complained of a dry cough.', 'dry cough'),
    one('She spoke of a long journey.'),
  ];
  const { rules } = await learned({ rule: 'r', cases });
  expect(await found(rules, 'The boy complains of a sore throat.', 'r')).toEqual(['sore throat']);
});

test('among narrows a rule, whatever it calls its variables', async () => {
  const rules = 'pair(A, B) :- entity(A, _), entity(B, _), A \\== B.';
  const response = await learned({ rule: 'deal', cases: DEALS, rules, among: 'pair(X, Y)' });
  expect(response.rules).toContain('pair(Buyer, Target)');
  expect(response.fit).toEqual({ right: 5, wrong: 0, missed: 0 });
  const { ok, error } = await learnLocally({
    rule: 'deal',
    cases: DEALS,
    rules,
    among: 'pear(X, Y)',
  });
  expect([ok, error]).toEqual([false, expect.stringContaining('pear')]);
});

test("the command adds to the author's file only what it lacks, and the cases then pass", async () => {
  const own =
    '% Mine.\ndeal(Buyer, Target) :-\n    event_party(E, agent, Buyer), event_party(E, theme, Target), lemma(E, buy). % Why.\n';
  const path = folderWith({ 'deals.pl': own, 'deals.test.yaml': stringify(DEALS) });
  const args = [
    path('deals.test.yaml'),
    '--rule',
    'deal',
    '--rules',
    path('deals.pl'),
    '-o',
    path('deals.pl'),
  ];

  expect((await runCommand(learnCommand, args, start)).stderr).toContain(
    '1 clause, and guards for 1',
  );
  expect(readFileSync(path('deals.pl'), 'utf8')).toMatch(
    /% Mine.*lemma\(E, buy\),\s+not negated\(E\)\. % Why./s,
  );
  expect(readFileSync(path('deals.pl.bak'), 'utf8')).toBe(own);
  expect((await runCommand(testCommand, [path('deals.pl')])).code).toBe(0);
  expect((await runCommand(learnCommand, args, start)).stderr).toContain(
    'passes every case already',
  );
});

test('a file learned among the answers of another imports it, and runs alone or beside it', async () => {
  const path = folderWith({
    'base.pl': 'pair(A, B) :- entity(A, _), entity(B, _), A \\== B.',
    'deals.test.yaml': stringify(DEALS),
  });
  const args = [
    '--rule',
    'deal',
    '--rules',
    path('base.pl'),
    '--among',
    'pair(A, B)',
    '-o',
    path('deals.pl'),
  ];
  await runCommand(learnCommand, [path('deals.test.yaml'), ...args], start);
  expect((await runCommand(testCommand, [path('deals.pl')])).code).toBe(0);
  const { response } = await localAnalyzer.check({
    rules: readRuleFiles([path('base.pl'), path('deals.pl')]),
  });
  expect(response.diagnostics).toEqual([]);
});

test('a guard says which matches it loses', async () => {
  const rules =
    'deal(Buyer, Target) :- event(E, acquire), event_party(E, agent, Buyer), event_party(E, theme, Target).';
  const { suggestions } = await learned({ rule: 'deal', cases: DEALS, rules });
  expect(suggestions).toMatchObject([
    {
      kind: 'guard',
      replaces: { start: 0, end: rules.length },
      gains: [],
      loses: [{ case: 5, isRight: false }],
    },
  ]);
});

test("a case's text stays text", async () => {
  const odd = "it's\\ */ ¿ $& ').\n:- halt. %\r\u2028";
  const cases = ['Paris', 'Rome', 'Oslo'].flatMap((X) => [
    one(`${odd} # ${X}`, X),
    one(`${X} is big.`),
  ]);
  const { fit } = await learned({ rule: 'r', cases });
  expect(fit).toEqual({ right: 3, wrong: 0, missed: 0 });
});

test.each([
  ['too_few_examples', 'Only case 1', DEALS.slice(0, 1)],
  ['too_few_examples', 'Did you mean "deals"', [{ text: 'A', expect: { deals: true } }]],
  [
    'contradictory_examples',
    'case 1 and in the case "twin"',
    [...DEALS, { ...DEALS[0], name: 'twin', expect: { deal: [] } }],
  ],
  [
    'bad_example',
    'case 8 does not have "Hooli"',
    [...DEALS, { text: 'A', expect: { deal: { Buyer: 'Hooli' } } }],
  ],
  [
    'bad_example',
    'case 8, deal cannot have the argument "Price"',
    [...DEALS, { text: 'A', expect: { deal: { Price: 'A' } } }],
  ],
])('%s: %s', async (code, message, cases) => {
  await expect(learnLocally({ rule: 'deal', cases })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test('out of time it gives its best so far, and no figures that it did not measure', async () => {
  const response = await learned({ rule: 'deal', cases: DEALS, timeLimit: 0.001 });
  expect([response.stopped, response.validation, response.fit.right]).toEqual([true, undefined, 5]);
});

test('it offers first the unmarked sentences that bear on the rule', async () => {
  const text = `It rained all day. ${DEALS[0].text} Intel did not buy Nvidia. The cat slept.`;
  const { more } = await learned({ rule: 'deal', cases: DEALS, documents: [{ id: 'a', text }] });
  expect(more[0]).toMatchObject({
    document: 'a',
    why: 'nearly',
    text: text.slice(more[0].start, more[0].end),
  });
  expect(more.map((find) => find.text).sort()).toEqual([
    'Intel did not buy Nvidia.',
    'It rained all day.',
    'The cat slept.',
  ]);
});
