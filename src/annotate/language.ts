import { createRequire } from 'node:module';
import { readWordList, readWordTable } from '../data/rows.js';
import { englishWords } from '../knowledge/lexicon/english-words.js';

const require = createRequire(import.meta.url);
const markers = readWordList('language/english-markers.txt');
const particles = readWordList('language/name-particles.txt');
const informal = readWordList('language/informal-words.txt');
const unprofiled = readWordTable('language/iso-codes.txt');

const windows = 4;
const windowLength = 250;

/**
 * The text's language as an ISO 639-3 code. Another language is reported only for running prose
 * in it; whatever is in doubt (names, keywords, code, numbers) is English, and not reliable.
 */
export function detectLanguage(text: string): { language: string; reliable: boolean } {
  const sample = sampleOf(text);
  if (readsAsEnglish(sample)) return { language: 'eng', reliable: true };
  const words = runningWords(sample.normalize('NFKC'));
  const language = inOtherScript(words) ?? (isCode(sample) ? undefined : inLatinScript(words));
  return language ? { language, reliable: true } : { language: 'eng', reliable: false };
}

/** Stretches from all over the text, so that a foreign heading or footer does not decide. */
function sampleOf(text: string): string {
  if (text.length <= windows * windowLength) return text;
  const step = Math.floor(text.length / windows);
  return Array.from({ length: windows }, (_, index) => {
    const start = index * step + ((step - windowLength) >> 1);
    return text.slice(start, start + windowLength);
  }).join(' ');
}

function readsAsEnglish(sample: string): boolean {
  const found = sample.toLowerCase().match(/[a-z']+/g) ?? [];
  const hits = found.filter((word) => markers.has(word));
  // English prose has one in about 25 characters. Two kinds are needed: "of" is Dutch too.
  return hits.length * 70 >= sample.length && new Set(hits).size >= 2;
}

/** Short variable names are some language's function words. */
function isCode(sample: string): boolean {
  return (sample.match(/[={}<>|\\_]|\(\)|\);/g)?.length ?? 0) * 40 > sample.length;
}

interface RunningWord {
  lower: string;
  /** Capitalised, and so possibly a name in any language. */
  capital: boolean;
  latin: boolean;
}

/** Words as prose has them: an identifier, address or formula gives none. */
function runningWords(sample: string): RunningWord[] {
  const shouted = !/\p{Ll}/u.test(sample);
  return sample
    .split(/[\s、。，！？：；・]+|(?<=[^\p{ASCII}\p{sc=Latin}])[,!?:;]/u)
    .flatMap((chunk) => {
      const prose = /^[\p{Pi}\p{Ps}"'¿¡]{0,3}(\p{L}[\p{L}\p{M}'’\u200c-]*)\p{P}{0,4}$/u.exec(chunk);
      if (prose) return prose[1]!.split(/['’-]/).filter(Boolean);
      return (chunk.match(/[\p{L}\p{M}]+/gu) ?? []).filter((run) => unspaced.test(run));
    })
    .map((word) => ({
      lower: word.toLowerCase(),
      capital: !shouted && /^\p{Lu}/u.test(word),
      latin: /^[\p{sc=Latin}\p{M}]+$/u.test(word),
    }));
}

/** Scripts written without spaces, where a run of letters is a clause. */
const unspaced = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function inOtherScript(words: RunningWord[]): string | undefined {
  const others = words.filter(({ lower, latin }) => !latin && lower.length > 1);
  let weight = 0;
  for (const { lower, capital } of others) {
    // Chinese and Japanese names have up to four characters; words have about two.
    if (unspaced.test(lower)) weight += lower.length > 4 ? lower.length / 2 : 0;
    else if (!capital) weight += 1;
  }
  if (weight < 3 || weight <= words.filter((word) => word.latin).length) return undefined;
  return nameLanguage(others);
}

/** Prose has both words that English lacks and the function words of one other language. */
function inLatinScript(words: RunningWord[]): string | undefined {
  const plain = words.filter((word) => word.latin && !word.capital).map((word) => word.lower);
  if (plain.length < 3) return undefined;
  const opening = words.slice(0, 1).map((word) => word.lower);
  const grammars = grammarsOf(new Set([...opening, ...plain]));
  if (grammars.length === 0) return undefined;

  const english = englishWords();
  const isEnglish = (word: string) => english.get(word) === 'word' || informal.has(word);
  const isForeign = (word: string) =>
    word.length > 1 && !particles.has(word) && !informal.has(word) && !english.has(word);
  const likely = grammars.filter(({ found }) =>
    found.some((word) => !isEnglish(word) && !particles.has(word)),
  );
  const foreign = [...opening, ...plain].filter(isForeign);
  if (!likely[0] || new Set(foreign).size < 3) return undefined;

  const { code, found } = likely[0];
  if (plain.filter((word) => found.includes(word)).length * 10 < plain.length) return undefined;
  // What the two languages share ("die", "come", "a") speaks for neither.
  const onlyEnglish = plain.filter(
    (word) => word.length > 1 && isEnglish(word) && !found.includes(word),
  );
  if (onlyEnglish.length >= foreign.length) return undefined;
  const close = likely.filter((grammar) => grammar.found.length >= found.length * 0.7);
  if (close.length === 1 && found.length >= 4 && unprofiled.has(code)) return unprofiled.get(code);
  return nameLanguage(
    words,
    close.map((grammar) => grammar.code),
  );
}

let functionWords: [code: string, words: Set<string>][] | undefined;

/** The languages of which at least two function words occur, best first. */
function grammarsOf(words: Set<string>): { code: string; found: string[] }[] {
  functionWords ??= Object.entries(require('stopwords-iso') as Record<string, string[]>)
    .filter(([code]) => code !== 'en')
    .map(([code, list]) => [code, new Set(list.filter((word) => word.length > 1))]);
  return functionWords
    .map(([code, known]) => ({ code, found: [...words].filter((word) => known.has(word)) }))
    .filter(({ found }) => found.length >= 2)
    .sort((a, b) => b.found.length - a.found.length);
}

function nameLanguage(words: RunningWord[], candidates: string[] = []): string | undefined {
  // Loaded late: its profiles take tens of megabytes, which English text never needs.
  const { detect, toISO3 } = require('tinyld') as typeof import('tinyld');
  const prose = words.map((word) => word.lower).join(' ');
  const free = detect(prose);
  if (!free || free === 'en') return undefined;
  return toISO3(detect(prose, { only: candidates }) || free);
}
