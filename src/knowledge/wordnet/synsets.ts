import { lineAt, wordNetFile } from './files.js';
import { remember } from './remember.js';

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
  definition: string;
  examples: string[];
}

const PARTS = 'nvar';
const DATA_FILES = ['data.noun', 'data.verb', 'data.adj', 'data.adv'];

export function synsetId(type: string, offset: string): SynsetId {
  return Number(offset) * 4 + PARTS.indexOf(type === 's' ? 'a' : type);
}

function parseSynset(id: SynsetId): Synset {
  const line = lineAt(wordNetFile(DATA_FILES[id % 4]!), id >>> 2);
  const bar = line.indexOf(' | ');
  const fields = line.slice(0, bar).split(' ');
  let next = 3;
  const take = () => fields[next++]!;
  const list = <T>(radix: number, read: () => T) =>
    Array.from({ length: Number.parseInt(take() ?? '0', radix) }, read);

  const lemmas = list(16, () => {
    const [lemma] = take().split('(');
    take();
    return lemma!;
  });
  const pointers = list(10, () => {
    const [symbol, offset, type, ends] = [take(), take(), take(), Number.parseInt(take(), 16)];
    return { symbol, target: synsetId(type, offset), fromLemma: ends >> 8, toLemma: ends & 255 };
  });
  const frames = list(10, () => {
    take();
    return { frame: Number(take()), lemma: Number.parseInt(take(), 16) };
  });
  const [definition, ...quoted] = line.slice(bar + 3).split('"');
  const examples = quoted.filter((_, index) => index % 2 === 0);
  return { type: fields[2]!, lemmas, pointers, frames, definition: definition!, examples };
}

export const readSynset = remember(4000, parseSynset);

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
