import { beforeAll, expect, test } from 'vitest';
import { arcsOf } from '../../src/workbench/model/arcs.js';
import { writeRule } from '../../src/workbench/model/drafts.js';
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
import { run, runRules, valuesOf } from '../support/run-rules.js';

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
async function faultsIn(drafts) {
  const written = drafts.map((draft, index) => writeRule(`r${index}`, draft));
  const { rules, diagnostics } = await runRules(written.join('\n'), PASSAGE);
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
  expect(new Set(starters.map(({ title }) => title)).size).toBe(4);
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
    for (const starter of offered.filter(({ title }) => title.startsWith('Who')))
      found.push(valuesOf(await runRules(writeRule('r', starter), text)));
    expect(found).toEqual(finds);
  },
);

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
