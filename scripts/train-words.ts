/**
 * Builds the lexicon and fits the models for lemmas and sentence ends, under data/words/.
 * Usage: npx tsx scripts/train-words.ts DATA_FOLDER
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTreebank } from '../eval/conllu.js';
import { lemmaFeatures, OWN_FEATURES } from '../src/annotate/words/lemmas.js';
import { lexemeOf } from '../src/annotate/words/lexeme.js';
import { PLACE_CLASSES, placeFeatures } from '../src/annotate/words/places.js';
import {
  endFeatures,
  endKind,
  gapBefore,
  type Scanned,
} from '../src/annotate/words/sentence-ends.js';
import { positionsIn } from '../src/document/ranges.js';
import type { Tokenised, With } from '../src/document/types.js';
import { type Example, fit } from './words/fit.js';
import { lexiconRows } from './words/lexicon.js';

type Casing = (token: string) => string;

const asWritten: Casing = (token) => token;
const lower: Casing = (token) => token.toLowerCase();
const upper: Casing = (token) => token.toUpperCase();
const headline: Casing = (token) => (token.length > 3 ? upper(token[0]!) + token.slice(1) : token);

function scanned({ text, words }: Tokenised, casing: Casing): Scanned {
  const bounds = words.rows().flatMap(({ start, end }) => [start, end]);
  return { text, bounds, lexemes: words.rows().map(({ token }) => lexemeOf(casing(token))) };
}

function lemmaExamples(doc: With<'syntax'>, casing: Casing): Example[] {
  const { lexemes } = scanned(doc, casing);
  const examples: Example[] = [];
  for (const sentence of doc.sentences) {
    for (let at = sentence.from; at < sentence.to; at++) {
      const { readings } = lexemes[at]!;
      // Few words differ in lemma as "leaves" does, so all that are nouns or verbs teach the choice.
      const nounOrVerb = ['NNS', 'VBZ'].indexOf(doc.syntax[at]!.tag);
      if (readings[0]!.kind === 'vn' && nounOrVerb >= 0) {
        const features = lemmaFeatures(lexemes, at, sentence).slice(OWN_FEATURES);
        examples.push({ features, outcomes: ['n', 'v'], right: nounOrVerb });
      }
      const right = readings.findIndex(({ lemma }) => lemma === doc.words.lemma(at));
      if (readings.length < 2 || right < 0) continue;
      const outcomes = readings.map(({ kind }) => kind);
      examples.push({ features: lemmaFeatures(lexemes, at, sentence), outcomes, right });
    }
  }
  return examples;
}

/** In the order of `PLACE_CLASSES`. */
const PLACE_TAGS = [/^NN$/, /^JJ$/, /^VBP?$/, /^VB[DN]$/, /^VBG$/];

function placeExamples(doc: With<'syntax'>): Example[] {
  const { lexemes } = scanned(doc, asWritten);
  return doc.sentences.flatMap((sentence) =>
    positionsIn(sentence).flatMap((at) => {
      const { tag, upos } = doc.syntax[at]!;
      const right = PLACE_TAGS.findIndex((tags) => tags.test(tag));
      if (right < 0 || upos === 'AUX') return [];
      return { features: placeFeatures(lexemes, at, sentence), outcomes: PLACE_CLASSES, right };
    }),
  );
}

/** Lines are wrapped at about every twelfth space. */
const WORDS_A_LINE = 12;

function endExamples(doc: Tokenised, casing: Casing): Example[] {
  const words = scanned(doc, casing);
  const examples: Example[] = [];
  for (const { from, to } of doc.sentences) {
    for (let at = from + 1; at <= to && at < doc.words.length; at++) {
      const kind = endKind(words, from, at);
      if (kind === 'never') continue;
      const add = (model: string) =>
        examples.push({
          features: endFeatures(words, from, at),
          outcomes: ['', model],
          right: Number(at === to),
        });
      const { shape } = words.lexemes[at]!;
      const inParagraph = !gapBefore(words, at).includes('\n');
      if (kind !== 'open') add(kind);
      else if (inParagraph && shape !== 'a') add('open');
      // The `line` model learns from the line breaks that wrapping would have made.
      if (
        kind === 'open' &&
        (at === to || at % WORDS_A_LINE === 0 || (shape !== 'a' && at % 3 === 0))
      )
        add('line');
    }
  }
  return examples;
}

function write(name: string, content: string | Int8Array): void {
  writeFileSync(new URL(`../data/words/${name}`, import.meta.url), content);
}

const [dataFolder] = process.argv.slice(2);
if (!dataFolder) {
  console.error('Usage: npx tsx scripts/train-words.ts DATA_FOLDER');
  process.exit(2);
}
const docs = ['ewt', 'gum'].flatMap((name) =>
  readTreebank(join(dataFolder, 'treebanks', name, 'train.conllu')),
);

/** Every document as written, and some again in other letter cases, as users' texts often are. */
function inCasings(examplesOf: (doc: With<'syntax'>, casing: Casing) => Example[]): Example[] {
  return docs.flatMap((doc, i) => {
    const other = [lower, lower, upper, headline][i % 8];
    return [...examplesOf(doc, asWritten), ...(other ? examplesOf(doc, other) : [])];
  });
}

// The lexicon comes first: the features of the models are read from it.
const header = '# Root classes, commonest tag, frequency, words. README.md gives the sources.';
write('lexicon.tsv', `${[header, ...lexiconRows(docs)].join('\n')}\n`);
write('place-weights.bin', fit(docs.flatMap(placeExamples)));
write('lemma-weights.bin', fit(inCasings(lemmaExamples)));
write('sentence-weights.bin', fit(inCasings(endExamples)));
