import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { UNIVERSAL_LABELS } from '../../src/editor/glossary.js';
import { vocabularyOf } from '../../src/pipeline/vocabulary.js';
import { arcsOf } from '../../src/workbench/model/arcs.js';
import { writeRule } from '../../src/workbench/model/drafts.js';
import { CONTEXT_RULES, furtherFact } from '../../src/workbench/model/further-facts.js';
import { entityFacts, topicFact, wordFacts } from '../../src/workbench/model/goals.js';
import {
  READING_EXTRACTORS,
  READING_RULES,
  sentencesIn,
  textOfWords,
  toReading,
  wordsIn,
} from '../../src/workbench/model/reading.js';
import { provenStarters, starterRules, trialOf } from '../../src/workbench/model/starter-rules.js';
import lessons from '../../src/workbench/reference/lessons.json' with { type: 'json' };
import { run, runRules, SHARED_DATA, valuesOf } from '../support/run-rules.js';

const SKIPPED = 'Not read. ';
const PASSAGE = "😀 Microsoft bought O'Neil's shop for $5 million. It didn't \\ \"care\", 100%.";
const TEXT = SKIPPED + PASSAGE;

let reading;
beforeAll(async () => {
  const { response } = await run({
    text: PASSAGE,
    rules: READING_RULES,
    extractors: READING_EXTRACTORS,
    offsets: 'utf16',
    language: 'eng',
  });
  reading = toReading({ text: TEXT }, response, { from: SKIPPED.length, to: TEXT.length });
});

const rangeOf = (phrase: string) => ({
  from: TEXT.indexOf(phrase),
  to: TEXT.indexOf(phrase) + phrase.length,
});

/** The drafts that find nothing, or draw a diagnostic. */
async function faultsIn(drafts, text = PASSAGE) {
  const written = drafts.map((draft, index) => writeRule(`r${index}`, draft));
  const { rules, diagnostics } = await runRules(written.join('\n'), text);
  return [...diagnostics, ...written.filter((_, index) => !rules[`r${index}`]?.matches.length)];
}

test('places in a passage count through the whole text', () => {
  const { to } = rangeOf('million');
  expect(wordsIn(reading, { from: to, to })).toMatchObject([{ token: 'million' }]);
  expect(textOfWords(reading, wordsIn(reading, rangeOf('soft bou')))).toBe('Microsoft bought');
  expect(
    ['million. ', 'million. It'].map((phrase) => sentencesIn(reading, rangeOf(phrase)).length),
  ).toEqual([1, 2]);
});

test('every goal that is offered for a word or a topic holds', async () => {
  const facts = [
    ...reading.words.flatMap((word) => wordFacts(reading, word)),
    ...reading.entities.flatMap(entityFacts),
    ...reading.topics.map((topic) => topicFact(topic, 'topic')),
    ...reading.coarseTopics.map((topic) => topicFact(topic, 'coarse_topic')),
  ];
  expect(facts.map(({ goal }) => goal)).toEqual(
    expect.arrayContaining(["entity(Entity, 'Microsoft')", 'entity_value(Entity, 5000000)']),
  );
  expect(facts.length).toBeGreaterThan(80);
  expect(await faultsIn(facts.map(({ draft }) => draft))).toEqual([]);
});

test('every starter rule that spells out a few words finds something', async () => {
  const starters = reading.words.flatMap((_, at) =>
    [1, 4].flatMap((length) => starterRules(reading, reading.words.slice(at, at + length))),
  );
  expect(new Set(starters.map(({ title }) => title)).size).toBe(6);
  expect(await faultsIn(starters.filter(({ inner }) => !inner))).toEqual([]);
});

test.for([
  ['Apple Inc. bought Beats Electronics', [['Apple Inc.', 'Beats Electronics']]],
  ['Apple Inc. bought a house', [['Apple Inc.', 'house']]],
  ['The house was sold', []],
])(
  '"Who did this to what" on %j is offered only if it finds whole names',
  async ([phrase, finds]) => {
    const text = `${phrase}. Maria sold a car.`;
    const request = { text, rules: READING_RULES, extractors: READING_EXTRACTORS, language: 'eng' };
    const read = toReading({ text }, (await run(request)).response, { from: 0, to: text.length });
    const words = wordsIn(read, { from: 0, to: phrase.length });
    const starters = starterRules(read, words);
    const offered = provenStarters(starters, await runRules(trialOf(starters), text), words);
    const found = [];
    for (const starter of offered.filter(({ title }) => title.startsWith('Who did')))
      found.push(valuesOf(await runRules(writeRule('r', starter), text)));
    expect(found).toEqual(finds);
  },
);

test.for([
  ['Initech agreed to buy Globex', ['Initech', 'Globex', 'planned']],
  ["Initech's purchase of Globex", ['Initech', 'Globex']],
])('a rule for the event in %j finds it in other words too', async ([phrase, finds]) => {
  const text = `${phrase}. Hooli Inc. is a bank. It bought Vandelay Ltd.`;
  const request = { text, rules: READING_RULES, extractors: READING_EXTRACTORS, language: 'eng' };
  const read = toReading({ text }, (await run(request)).response, { from: 0, to: text.length });
  const words = wordsIn(read, { from: 0, to: phrase.length });
  const starters = starterRules(read, words);
  const [first] = provenStarters(starters, await runRules(trialOf(starters), text), words);
  expect(valuesOf(await runRules(writeRule('r', first), text))).toEqual(
    expect.arrayContaining([...finds, 'Hooli Inc.', 'happened']),
  );
});

test('the goals that are offered for references, events, structure and context hold', async () => {
  const text =
    'Owner: Ann Hale\n\n1. Deals. Initech Inc. said that it bought Globex.' +
    '\f\n\n| Drug | Dose |\n|---|---|\n| Aspirin | 75 mg |\n\nCall if fever develops.';
  const questions = readFileSync('src/workbench/inspector/questions.pl', 'utf8');
  const asking = 'r(Predicate, Value) :- token(W, _), holds(Predicate, W, Value).';
  const output = await runRules(`${questions}\n${CONTEXT_RULES}\n${asking}`, text, {
    extractors: 'r',
  });
  const facts = output.rules.r.matches.map(furtherFact);
  expect(facts.map(({ aspect, value }) => `${aspect}: ${value}`)).toEqual(
    expect.arrayContaining([
      'Stands for: Initech Inc.',
      'Agent: Initech Inc.',
      'Event: buy',
      'Said by: Initech Inc.',
      'Section: 1. Deals',
      'Heading: level 1',
      'Table heading: Dose',
      'Field: Owner',
      'Page: 2',
      expect.stringMatching(/^Hypothetical: [\w ]+$/),
    ]),
  );
  const drafts = new Map(facts.map(({ goal, draft }) => [goal, draft]));
  expect(await faultsIn([...drafts.values()], text)).toEqual([]);
});

test('every label of the Universal tree has plain words', () => {
  const labels = vocabularyOf(SHARED_DATA).valuesOf('universal');
  expect(labels.filter((label) => !UNIVERSAL_LABELS.has(label))).toEqual([]);
});

test('an arc stands above the arcs that it spans', () => {
  const words = [2, 2, undefined, 2].map((parent, at) => ({
    position: at + 10,
    parentPosition: parent && parent + 10,
  }));
  expect(arcsOf(words).map(({ dependent, level }) => [dependent, level])).toEqual([
    [1, 1],
    [3, 1],
    [0, 2],
  ]);
});

test.for(lessons)('the lesson $title finds what it says', async ({ rule, text, finds }) => {
  const output = await runRules(rule.join('\n'), text);
  expect(output.diagnostics).toEqual([]);
  expect(valuesOf(output, output.matched[0])).toEqual(finds);
});
