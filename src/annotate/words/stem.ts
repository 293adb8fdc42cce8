import { stem } from 'porter2';
import { normalise } from './normalise.js';

/** The lower-case Porter2 stem: `stemOf('Companies')` is `compani`. */
export function stemOf(word: string): string {
  const form = normalise(word);
  // Porter2 strips apostrophes, which would leave nothing of a quotation mark.
  return /[a-z]$/.test(form) ? stem(form) || form : form;
}
