import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { referencePage } from '../../scripts/reference-page.js';
import { vocabularyOf } from '../../src/pipeline/vocabulary.js';
import { argumentNamed } from '../../src/prolog/predicates/arguments.js';
import { STANDARD_PREDICATES } from '../../src/prolog/predicates/standard.js';
import { FORMS, PREDICATES } from '../../src/prolog/predicates/table.js';
import { quoteAtom } from '../../src/prolog/syntax/write-term.js';
import { exampleData } from '../support/example-data.js';
import { runRules, SHARED_DATA, valuesOf } from '../support/run-rules.js';

let data: string;
beforeAll(async () => {
  const { folder, remove } = await exampleData();
  data = folder;
  return remove;
});

describe.each(['swi', 'tau'])('on %s', (engine) => {
  test.each(PREDICATES.map((each) => [`${each.name}/${each.args.length}`, each.example]))(
    'the example of %s',
    async (_, { goal, text, gives, request }) => {
      const output = await runRules(`r(X) :- ${goal}.`, text, { engine, ...request }, { data });
      expect([valuesOf(output), output.diagnostics]).toEqual([gives, []]);
    },
  );

  test('every predicate on the allow-list exists, with all that it needs', async () => {
    const offered = [...STANDARD_PREDICATES.values()].filter(
      ({ swiOnly }) => engine === 'swi' || !swiOnly,
    );
    const goals = offered.flatMap(({ name, args }) =>
      ['a', '[]', '1'].map((value) =>
        args.length > 0
          ? `(${quoteAtom(name)}(${args.map((mark) => (mark === '?' ? value : 'true'))}))`
          : name,
      ),
    );
    const rules = `r(Missing) :- goal(G), catch((once(G), fail), Error, true), nonvar(Error),
                     Error = error(existence_error(procedure, Missing), _), Missing \\= true/_, Missing \\= a/_, Missing \\= []/_, Missing \\= '[]'/_.
                   ${goals.map((goal) => `goal(${goal}).`).join('\n')}`;
    const output = await runRules(rules, 'Text.', { engine, extractors: 'r' });
    expect([output.rules.r.status, valuesOf(output)]).toEqual(['ok', []]);
  });
});

const NEEDS_INPUT = /^(regex|fuzzy|mention|text_matches|span|near|similar|count|longest|not)\//;

test('each predicate gives the same solutions whichever argument is bound', async () => {
  const keys = [...FORMS].filter(
    ([key, { short }]) =>
      !short && !NEEDS_INPUT.test(key) && !/^(relation_overlap\/5|before)/.test(key),
  );
  for (const [key, { predicate }] of keys) {
    const goal = `${predicate.name}(${predicate.args.map((_, index) => `V${index}`)})`;
    const rules = `r(Goal) :- findall(${goal}, ${goal}, All), sort(All, Sorted), ( Sorted = [Goal | _] ; last(Sorted, Goal) ),
      functor(Goal, Name, Arity), between(1, Arity, N), arg(N, Goal, Value), functor(Probe, Name, Arity), arg(N, Probe, Value),
      findall(Probe, Probe, Found), sort(Found, Got), findall(Probe, member(Probe, Sorted), Wanted), Got \\== Wanted.`;
    const output = await runRules(rules, 'Starbucks bought a red car for $9. It is not fast.');
    expect([key, output.rules.r]).toEqual([key, { status: 'ok', matches: [] }]);
  }
});

test('every argument is described, and no two forms collide', () => {
  expect(PREDICATES.flatMap(({ args }) => args).filter((name) => !argumentNamed(name))).toEqual([]);
  const fixed = PREDICATES.filter(({ variadic }) => !variadic);
  expect(FORMS.size).toBe(fixed.length + fixed.filter(({ shortForm }) => shortForm).length);
  expect([...FORMS.keys()].filter((key) => STANDARD_PREDICATES.has(key))).toEqual([]);
});

test('the checker knows every label of the model', () => {
  const { tags, relations } = JSON.parse(readFileSync('models/syntax/labels.json', 'utf8'));
  const { valuesOf: known } = vocabularyOf(SHARED_DATA);
  expect(known('tag')).toEqual(expect.arrayContaining(tags.map(([tag]) => tag)));
  expect(known('upos')).toEqual(expect.arrayContaining(tags.map(([, upos]) => upos)));
  expect([...known('universal'), 'root']).toEqual(expect.arrayContaining(relations));
});

test('the reference page is what the table gives; `npm run generate` renews it', () => {
  expect(readFileSync('docs/predicates.md', 'utf8')).toBe(referencePage());
});
