import { readAmendments } from './files.js';
import { sensesOf, type WordSense } from './lexicon.js';
import type { PartOfSpeech } from './synsets.js';

/** Most senses were never tagged, and then only their order tells them apart. */
const ORDER_WEIGHT = 1.5;

let counts: Map<string, number> | undefined;

/** How often a sense is meant today, in no unit; negative for one that has gone out of use. */
export function senseWeight({ key, count, number }: WordSense): number {
  counts ??= new Map(
    readAmendments('modern-senses.tsv').map(([senseKey, uses]) => [senseKey!, Number(uses)]),
  );
  return counts.get(key) ?? count + ORDER_WEIGHT / number;
}

export function currentSensesOf(lemma: string, part: PartOfSpeech): WordSense[] {
  return sensesOf(lemma, part).filter((sense) => senseWeight(sense) > 0);
}
