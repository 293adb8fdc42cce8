/** In business news a company's "Corp." often ends a sentence, which the treebanks hardly show. */

import { isLegalForm } from '../../data/legal-forms.js';
import type { Lexeme } from './lexeme.js';
import { titles } from './titles.js';

const VERB = /^(?:VB[DNPZ]|MD)$/;
const LONGEST_NAME = 5;

/** A rare word has no commonest tag, only an ending. */
function isVerb({ shape, wordClass, readings }: Lexeme): boolean {
  const isRareVerb = /-(?:ed|s)$/.test(wordClass) && readings.some(({ kind }) => kind === 'v');
  return shape === 'a' && (VERB.test(wordClass) || isRareVerb);
}

const isStoppedForm = (form: string) =>
  form.endsWith('.') && isLegalForm(form.slice(0, -1), 'stop');

const isNamePart = ({ shape, form }: Lexeme) => shape.startsWith('A') || form === '&';

/** Whether a new subject starts at `at`, as in "It bought Acme Corp. Hooli denied it." */
export function opensAfterCompany(lexemes: Lexeme[], from: number, at: number): boolean {
  if (!isStoppedForm(lexemes[at - 1]!.form)) return false;
  const before = lexemes.slice(from, at);
  // In "the Acme Corp. Board", the company only describes what follows.
  const lead = before.findLast((word) => !isNamePart(word) && word.form !== ',');
  if (lead?.wordClass === 'DT' || !before.some(isVerb)) return false;

  const ahead = lexemes.slice(at, at + LONGEST_NAME + 1);
  const end = ahead.findIndex((word) => !isNamePart(word));
  if (end < 1) return false;
  // "Acme Co. Ltd." and "Acme Corp. Chairman Jo Lee" go on.
  const goesOn = ({ form }: Lexeme) => isStoppedForm(form) || titles().has(form);
  return !ahead.slice(0, end).some(goesOn) && (isVerb(ahead[end]!) || ahead[end]!.form === "'s");
}
