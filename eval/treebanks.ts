import { join } from 'node:path';
import { predict } from '../src/annotate/model/predict.js';
import { lexemeOf } from '../src/annotate/words/lexeme.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import type { Tokenised, With } from '../src/document/types.js';
import { Words } from '../src/document/words.js';
import { readTreebank } from './conllu.js';
import { type Measure, type Split, Tally } from './measure.js';

type Parsed = With<'syntax'>;

const span = ({ words }: Parsed, at: number) => `${words.start(at)}-${words.end(at)}`;

function byWord(describe: (doc: Parsed, at: number) => string): (doc: Parsed) => string[] {
  return (doc) => doc.words.map((at) => `${span(doc, at)} ${describe(doc, at)}`);
}

/**
 * What must agree for each measure of the CoNLL 2018 shared task. Words are aligned by their
 * offsets, so a wrongly cut word is wrong in every measure; labels count without their subtypes.
 */
const KEYS = {
  'Penn tags': byWord((doc, at) => doc.syntax[at]!.tag),
  UPOS: byWord((doc, at) => doc.syntax[at]!.upos),
  UAS: byWord((doc, at) => span(doc, doc.syntax[at]!.head)),
  LAS: byWord(
    (doc, at) => `${span(doc, doc.syntax[at]!.head)} ${doc.syntax[at]!.dep.split(':')[0]}`,
  ),
};

const TARGETS = new Map([
  ['EWT Penn tags', 94],
  ['EWT LAS', 80],
  ['EWT LAS, given gold tokens', 85],
  ['GUM LAS', 80],
]);

type Key = keyof typeof KEYS;

async function scores(gold: Parsed[], keys: Key[], givenTokens: boolean): Promise<[Key, number][]> {
  const tallies = keys.map((key) => [key, new Tally()] as const);
  for (const expected of gold) {
    const { text, words, sentences } = expected;
    const doc = givenTokens ? withGoldTokens({ text, words, sentences }) : tokenise(text);
    const found = { ...doc, syntax: (await predict(doc)).syntax };
    for (const [key, tally] of tallies) tally.add(KEYS[key](expected), KEYS[key](found));
  }
  return tallies.map(([key, tally]) => [key, tally.f1]);
}

/** Keeps the treebank's words and sentences, and hides its lemmas from the model. */
function withGoldTokens(doc: Tokenised): Tokenised {
  const words = doc.words.rows().map((word) => {
    const { readings, stem } = lexemeOf(word.token);
    return { ...word, lemma: readings[0]!.lemma, stem };
  });
  return { ...doc, words: Words.of(words) };
}

export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  const measures: Measure[] = [];
  for (const name of ['EWT', 'GUM']) {
    const gold = readTreebank(join(dataFolder, 'treebanks', name.toLowerCase(), `${split}.conllu`));
    for (const [key, value] of await scores(gold, Object.keys(KEYS) as Key[], false)) {
      measures.push({ measure: `${name} ${key}`, value });
    }
    for (const [key, value] of await scores(gold, ['Penn tags', 'LAS'], true)) {
      measures.push({ measure: `${name} ${key}, given gold tokens`, value });
    }
  }
  return measures.map((measure) => ({ ...measure, target: TARGETS.get(measure.measure) }));
}
