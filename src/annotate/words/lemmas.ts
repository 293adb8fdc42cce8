import type { WordRange } from '../../document/types.js';
import { type Lexeme, NOTHING } from './lexeme.js';
import { linearModel, score } from './linear-model.js';

const weights = linearModel('words/lemma-weights.tsv');

/** The context that tells "a meeting" from "is meeting". */
export function lemmaFeatures(lexemes: Lexeme[], at: number, { from, to }: WordRange): string[] {
  const near = (i: number) => (i >= from && i < to ? lexemes[i]! : NOTHING);
  const [before2, before, word, after, after2] = [-2, -1, 0, 1, 2].map((i) => near(at + i)) as [
    Lexeme,
    Lexeme,
    Lexeme,
    Lexeme,
    Lexeme,
  ];
  const ending = /(?:ing|ed|er|est|s)$/.exec(word.form)?.[0] ?? '';
  return [
    `e ${ending}`,
    `w ${word.form}`,
    `x ${word.form.slice(-3)}`,
    `t ${ending} ${word.wordClass}`,
    `s ${ending} ${word.shape}`,
    `ws ${word.form} ${word.shape}`,
    `sss ${ending} ${before.shape} ${word.shape} ${after.shape}`,
    `b ${ending} ${before.form}`,
    `a ${ending} ${after.form}`,
    `bt ${ending} ${before.wordClass}`,
    `at ${ending} ${after.wordClass}`,
    `bbt ${ending} ${before2.wordClass} ${before.wordClass}`,
    `aat ${ending} ${after.wordClass} ${after2.wordClass}`,
    `bat ${ending} ${before.wordClass} ${after.wordClass}`,
    `wb ${word.form} ${before.wordClass}`,
    `wa ${word.form} ${after.wordClass}`,
  ];
}

function isInHeadline(lexemes: Lexeme[], at: number): boolean {
  return !lexemes.slice(Math.max(0, at - 3), at + 4).some(({ shape }) => shape === 'a');
}

/** The lemma of the word at `at`, in its sentence. */
export function lemmaAt(lexemes: Lexeme[], at: number, sentence: WordRange): string {
  const { readings } = lexemes[at]!;
  if (readings.length === 1) return readings[0]!.lemma;
  // The treebanks have too few names like "Gates" and "Wales" to learn this from.
  const name = readings.find(({ kind }) => kind === 'known name');
  if (name && at > sentence.from && !isInHeadline(lexemes, at)) return name.lemma;
  const features = lemmaFeatures(lexemes, at, sentence);
  const scores = readings.map(({ kind }) => score(weights(), kind, features));
  return readings[scores.indexOf(Math.max(...scores))]!.lemma;
}
