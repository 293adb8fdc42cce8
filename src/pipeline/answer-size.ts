import type { Layer } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import type { Settings } from './settings.js';

/** The bytes that each layer adds to an answer for a character of a long news text. The rest add next to none. */
const BYTES_A_CHARACTER: Partial<Record<Layer, number>> = {
  syntax: 24,
  parents: 8,
  senses: 10,
  entities: 4,
  nounPhrases: 2,
  relations: 9,
  entailments: 74,
};

/** Refuses before any work what would most likely be refused after it. */
export function refuseLargePlan(text: string, shown: Iterable<Layer>, settings: Settings): void {
  const rate = [...shown].reduce((sum, layer) => sum + (BYTES_A_CHARACTER[layer] ?? 0), 0);
  if (rate * text.length <= settings.maxAnswerBytes) return;
  const fitting = Math.floor(settings.maxAnswerBytes / rate);
  throw new InputError(
    'too_large',
    `With these extractors the answer would have about ${rate * text.length} bytes, and the limit is ${settings.maxAnswerBytes}. Ask for fewer, or send up to ${fitting} characters at a time.`,
  );
}

export function refuseLargeAnswer(bytes: number, { maxAnswerBytes }: Settings): void {
  if (bytes <= maxAnswerBytes) return;
  throw new InputError(
    'too_large',
    `The answer has ${bytes} bytes, and the limit is ${maxAnswerBytes}. Ask for fewer extractors or rules, or split the text.`,
  );
}
