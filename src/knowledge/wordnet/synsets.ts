import { remember } from '../../data/remember.js';
import { lineAt, wordNetFile } from './files.js';

export type PartOfSpeech = 'n' | 'v' | 'a' | 'r';

/** A part of speech and a byte offset into its data file, in one number. */
export type SynsetId = number;

export interface Pointer {
  /** WordNet's symbol: `@` hypernym, `~` hyponym, `*` entails, `+` derived form, and so on. */
  symbol: string;
  target: SynsetId;
  /** Which lemma it leaves from and leads to, counted from 1; 0 for the whole synset. */
  fromLemma: number;
  toLemma: number;
}

export interface Synset {
  /** As the part of speech, with `s` for an adjective that is a satellite of another. */
  type: string;
  /** With their capitals, and `_` for spaces. */
  lemmas: string[];
  pointers: Pointer[];
  /** A verb's sentence frames by number, each for one lemma or, with 0, for all. */
  frames: { frame: number; lemma: number }[];
}

/** What a dictionary would print. */
interface Entry {
  lemmas: string[];
  definition: string;
  examples: string[];
}

const PARTS = 'nvar';
const DATA_FILES = ['data.noun', 'data.verb', 'data.adj', 'data.adv'];

export function synsetId(type: string, offset: string): SynsetId {
  return Number(offset) * 4 + PARTS.indexOf(type === 's' ? 'a' : type);
}

const synsetLine = (id: SynsetId) => lineAt(wordNetFile(DATA_FILES[id % 4]!), id >>> 2);

/** A line has an offset, a file, a type, a count, and then each lemma with a number. */
function parseLemmas(line: string): string[] {
  const count = Number.parseInt(line.slice(14, 16), 16);
  const fields = line.slice(17).split(' ', 2 * count);
  return fields.filter((_, index) => index % 2 === 0).map((lemma) => lemma.split('(')[0]!);
}

export function readEntry(id: SynsetId): Entry {
  const line = synsetLine(id);
  const [definition, ...quoted] = line.slice(line.indexOf(' | ') + 3).split('"');
  const examples = quoted.filter((_, index) => index % 2 === 0);
  return { lemmas: parseLemmas(line), definition: definition!, examples };
}

function parseSynset(id: SynsetId): Synset {
  const line = synsetLine(id);
  const lemmas = parseLemmas(line);
  const fields = line.slice(0, line.indexOf(' | ')).split(' ');
  let next = 4 + 2 * lemmas.length;
  const pointers: Pointer[] = [];
  for (let left = Number(fields[next++]); left > 0; left--, next += 4) {
    const ends = Number.parseInt(fields[next + 3]!, 16);
    const target = synsetId(fields[next + 2]!, fields[next + 1]!);
    pointers.push({ symbol: fields[next]!, target, fromLemma: ends >> 8, toLemma: ends & 255 });
  }
  const frames: Synset['frames'] = [];
  for (let left = Number(fields[next++] ?? 0); left > 0; left--, next += 3) {
    frames.push({ frame: Number(fields[next + 1]), lemma: Number.parseInt(fields[next + 2]!, 16) });
  }
  return { type: fields[2]!, lemmas, pointers, frames };
}

export const readSynset = remember(2000, parseSynset);

/** What a synset is a kind or an instance of. */
export function hypernymsOf(id: SynsetId): SynsetId[] {
  return readSynset(id)
    .pointers.filter(({ symbol }) => symbol[0] === '@')
    .map(({ target }) => target);
}

/** A lemma as users write it: in lower case, with spaces. */
export function plainLemma(lemma: string): string {
  return lemma.toLowerCase().replaceAll('_', ' ');
}
