// What class of word a place in a sentence holds, whichever word stands there. Every word of the
// treebanks teaches this, so it serves those that they seldom have as verbs: "the dog bit him".
import type { WordRange } from '../../document/types.js';
import { type Lexeme, NOTHING } from './lexeme.js';
import { lookUp } from './lexicon.js';
import { feature, linearModel } from './linear-model.js';

const score = linearModel('place-weights.bin');

/** The classes of root forms, as the lexicon writes them, and then a verb's inflected forms. */
export const PLACE_CLASSES = ['n', 'a', 'v', 'past', 'ing'];

type Hashes = Lexeme['hashes'];

export function placeFeatures(lexemes: Lexeme[], at: number, { from, to }: WordRange): number[] {
  const [before2, before, after, after2] = [at - 2, at - 1, at + 1, at + 2].map((i) =>
    i >= from && i < to ? lexemes[i]!.hashes : NOTHING,
  ) as [Hashes, Hashes, Hashes, Hashes];
  return [
    feature(1),
    feature(2, before.form),
    feature(3, after.form),
    feature(4, before.wordClass),
    feature(5, after.wordClass),
    feature(6, before.rough),
    feature(7, after.rough),
    feature(8, before.rough, after.rough),
    feature(9, before2.rough, before.rough),
    feature(10, after.rough, after2.rough),
    feature(11, before2.rough, before.rough, after.rough),
    feature(12, before.ending, before.rough),
  ];
}

/** The log odds, by its place alone, that a word is an inflected verb and not a root of its own. */
export function verbOdds(lexemes: Lexeme[], at: number, sentence: WordRange): number {
  const { form } = lexemes[at]!;
  const features = placeFeatures(lexemes, at, sentence);
  const roots = lookUp(form)?.roots.match(/[nav]/g) ?? ['n'];
  const rivals = roots.map((root) => score(root, features));
  return score(form.endsWith('ing') ? 'ing' : 'past', features) - Math.max(...rivals);
}
