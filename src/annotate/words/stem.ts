import { createRequire } from 'node:module';
import { normalise } from './normalise.js';

const porter2: (word: string) => string = createRequire(import.meta.url)('wink-porter2-stemmer');

/** The stemmer's patterns are quadratic, and no English word is longer. */
const LONGEST_WORD = 48;

/** The lower-case Porter2 stem: `stemOf('Companies')` is `compani`. */
export function stemOf(word: string): string {
  const form = normalise(word);
  if (form.length > LONGEST_WORD || !/[a-z]$/.test(form)) return form;
  // The stemmer marks a consonant y with the digit 3, and would turn "mp3s" into "mpy".
  return porter2(form.replaceAll('3', '\t')).replaceAll('\t', '3');
}
