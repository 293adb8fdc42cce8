import { rememberTokens } from '../../data/remember.js';
import { type Reading, readingsOf } from './base-forms.js';
import { lookUp } from './lexicon.js';
import { hashOf } from './linear-model.js';
import { normalise } from './normalise.js';
import { stemOf } from './stem.js';

/** What follows from a token's spelling alone. */
export interface Lexeme {
  form: string;
  stem: string;
  readings: Reading[];
  /** `a` lower case, `Aa` capitalised, `A` upper case, `9` a number, `.` anything else. */
  shape: string;
  /** The commonest Penn tag, or for a rare word a rougher class. */
  wordClass: string;
  /** For the linear models. The ending is an inflection such as "ing", or empty. */
  hashes: { form: number; shape: number; wordClass: number; rough: number; ending: number };
}

function shapeOf(token: string): string {
  if (/^\p{Lu}/u.test(token)) return token.length > 1 && !/\p{Ll}/u.test(token) ? 'A' : 'Aa';
  if (/^\p{L}/u.test(token)) return 'a';
  return /^\d/.test(token) ? '9' : '.';
}

/** One class for all nouns, one for adverbs and one for what opens an object, common or rare. */
function roughClass(form: string, wordClass: string): string {
  if (/^(?:DT|PRP\$)$/.test(wordClass) || /^(?:me|him|us|them)$/.test(form)) return 'object';
  if (/^(?:NN|[np]?-(?:s|er)?$)/.test(wordClass)) return 'noun';
  return /^RB|-ly$/.test(wordClass) ? 'adverb' : wordClass;
}

function describe(token: string): Lexeme {
  const form = normalise(token);
  const shape = shapeOf(token);
  const entry = lookUp(form);
  const ending = /(?:ing|ed|er|est|ly|s)$/.exec(form.slice(-3))?.[0] ?? '';
  const wordClass = entry?.tag || (shape === '9' ? 'CD' : `${entry?.roots[0] ?? ''}-${ending}`);
  return {
    form,
    stem: stemOf(form),
    readings: readingsOf(form, shape.startsWith('A')),
    shape,
    wordClass,
    hashes: {
      form: hashOf(form),
      shape: hashOf(shape),
      wordClass: hashOf(wordClass),
      rough: hashOf(roughClass(form, wordClass)),
      ending: hashOf(ending),
    },
  };
}

export const lexemeOf = rememberTokens(describe);

/** The hashes of what lies beyond a sentence or the text. */
export const NOTHING: Lexeme['hashes'] = { form: 0, shape: 0, wordClass: 0, rough: 0, ending: 0 };
