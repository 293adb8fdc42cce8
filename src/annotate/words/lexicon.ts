import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';

export interface Entry {
  /**
   * What the word is a root form of: `n`oun, `v`erb, `a`djective, adve`r`b or `p`roper name.
   * `k` marks a word that looks inflected and often keeps its form: "meeting", "tired".
   */
  roots: string;
  /** Its commonest Penn tag, or empty. */
  tag: string;
  /** How common it is, on a logarithmic scale from 0. */
  frequency: number;
}

const entries = lazily(() => {
  const byWord = new Map<string, Entry>();
  for (const [roots, tag, frequency, words] of readRows('words/lexicon.tsv')) {
    const entry = { roots: roots!, tag: tag!, frequency: Number(frequency) };
    for (const word of words!.split(' ')) byWord.set(word, entry);
  }
  return byWord;
});

/** What is known of a normalised word. */
export function lookUp(form: string): Entry | undefined {
  return entries().get(form);
}

const FUNCTION_TAG = /^(?:DT|PRP\$?|IN|CC|TO|MD|EX|W.*|RB|UH)$/;

/** Whether a normalised word is one like "the", "she" or "however", which is no part of a name. */
export function isFunctionWord(form: string): boolean {
  return FUNCTION_TAG.test(lookUp(form)?.tag ?? '');
}
