import { expect, test } from 'vitest';
import { runRules, valuesOf } from '../support/run-rules.js';

async function found(ruleSets: string, rules: string, text: string, name: string) {
  const output = await runRules(rules, text, { ruleSets, extractors: name });
  expect(output.diagnostics).toEqual([]);
  return valuesOf(output, name);
}

test('acquisitions takes one more wording, written with its first helpers', async () => {
  const rules = `acquiring(Who, Verb, What) :-
    lemma(Verb, pounce), parent(Who, Verb, nsubj), deal_phrase(Verb, on, What).`;
  expect(
    await found('acquisitions', rules, 'Vodafone pounced on Virgin Media.', 'acquisition'),
  ).toEqual(['Vodafone', 'Virgin Media']);
});

test.each([
  ['a title', 'pattern(job_title, lower(ombudsman)).', 'named Maria Gomez as', 'ombudsman'],
  ['a verb', 'pattern(appoints, lemma(enlist)).', 'enlisted Maria Gomez as', 'treasurer'],
  ['a link', 'pattern(as_job, [for, duty, as]).', 'named Maria Gomez for duty as', 'treasurer'],
  [
    'a clause',
    `appointed(Person, Verb, Role) :-
      sequence(lemma(Verb, crown), pattern(appointee(Person)), pattern(the_job), capture(Role, pattern(job))).`,
    'crowned Maria Gomez its',
    'treasurer',
  ],
])('appointments takes %s', async (_, rules, words, job) => {
  expect(await found('appointments', rules, `Vodafone ${words} ${job}.`, 'appointment')).toEqual([
    'Maria Gomez',
    job,
    'Vodafone',
  ]);
});

test("an author's rule can call the first helpers of appointments", async () => {
  const rules = `move(Person, Company) :-
    lemma(Verb, join), earlier_appointee(Verb, Person), once(appointing_company(Verb, Verb, Company)).`;
  expect(await found('appointments', rules, 'Maria Gomez joined Vodafone.', 'move')).toEqual([
    'Maria Gomez',
    'Vodafone',
  ]);
});
