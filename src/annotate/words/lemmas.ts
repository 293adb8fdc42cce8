import type { WordRange } from '../../document/types.js';
import { type Lexeme, NOTHING } from './lexeme.js';
import { lookUp } from './lexicon.js';
import { feature, linearModel } from './linear-model.js';
import { verbOdds } from './places.js';

const score = linearModel('lemma-weights.bin');

/** How many of the features, from the first, name the word itself. */
export const OWN_FEATURES = 4;

/** The context that tells "a meeting" from "is meeting". */
export function lemmaFeatures(lexemes: Lexeme[], at: number, { from, to }: WordRange): number[] {
  const { form, shape, wordClass, ending } = lexemes[at]!.hashes;
  const before2 = at - 2 >= from ? lexemes[at - 2]!.hashes : NOTHING;
  const before = at - 1 >= from ? lexemes[at - 1]!.hashes : NOTHING;
  const after = at + 1 < to ? lexemes[at + 1]!.hashes : NOTHING;
  const after2 = at + 2 < to ? lexemes[at + 2]!.hashes : NOTHING;
  return [
    feature(1, form),
    feature(2, form, shape),
    feature(3, form, before.wordClass),
    feature(4, form, after.wordClass),
    feature(5, ending),
    feature(6, ending, wordClass),
    feature(7, ending, shape),
    feature(8, ending, before.shape, shape, after.shape),
    feature(9, ending, before.form),
    feature(10, ending, after.form),
    feature(11, ending, before.wordClass),
    feature(12, ending, after.wordClass),
    feature(13, ending, before2.wordClass, before.wordClass),
    feature(14, ending, after.wordClass, after2.wordClass),
    feature(15, ending, before.wordClass, after.wordClass),
  ];
}

/** Both were chosen on the treebanks' development splits. Lower odds than these say nothing. */
const LEAST_ODDS = -3;
const PLACE_WEIGHT = 0.5;

/** What its place adds to reading a word that may be a root of its own as an inflected verb. */
function evidenceOfPlace(lexemes: Lexeme[], at: number, sentence: WordRange): number {
  const { form, readings } = lexemes[at]!;
  if (!readings.some(({ kind }) => kind === 'self') || form.endsWith('s')) return 0;
  // No past form follows "to" or "will": "to found a school".
  const wantsRoot = at > sentence.from && /^(?:TO|MD)$/.test(lexemes[at - 1]!.wordClass);
  const isRoot = !/(?:ing|ed)$/.test(form) && lookUp(form)?.roots.includes('v');
  if (wantsRoot && isRoot) return Number.NEGATIVE_INFINITY;
  return PLACE_WEIGHT * Math.max(0, verbOdds(lexemes, at, sentence) - LEAST_ODDS);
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
  const forVerb = evidenceOfPlace(lexemes, at, sentence);
  const scores = readings.map(({ kind }) => score(kind, features) + (kind === 'v' ? forVerb : 0));
  return readings[scores.indexOf(Math.max(...scores))]!.lemma;
}
