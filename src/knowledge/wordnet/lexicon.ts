import { remember } from '../../data/remember.js';
import { linesStartingWith, seekLine, wordNetFile } from './files.js';
import { type PartOfSpeech, readSynset, type SynsetId, synsetId } from './synsets.js';

/** One meaning of one lemma. */
export interface WordSense {
  /** WordNet's sense key, which is stable between its versions. */
  key: string;
  lemma: string;
  part: PartOfSpeech;
  synset: SynsetId;
  /** Counted from 1, commonest first. */
  number: number;
  /** How often it was tagged in WordNet's corpus. */
  count: number;
}

const PART_BY_KEY_DIGIT: PartOfSpeech[] = ['n', 'v', 'a', 'r', 'a'];

const LONGEST_LEMMA = 80;

const senseIndex = () => wordNetFile('index.sense');

function parseSense(line: string): WordSense {
  const [key, offset, number, count] = line.split(' ') as [string, string, string, string];
  const mark = key.indexOf('%');
  const part = PART_BY_KEY_DIGIT[Number(key[mark + 1]) - 1]!;
  const synset = synsetId(part, offset);
  const lemma = key.slice(0, mark);
  return { key, lemma, part, synset, number: Number(number), count: Number(count) };
}

const readSenses = remember(5000, (prefix: string) =>
  linesStartingWith(senseIndex(), prefix)
    .map(parseSense)
    .sort((a, b) => a.number - b.number),
);

/** Whether WordNet has this lemma, in any part of speech. It has no function words. */
export function isEnglishWord(lemma: string): boolean {
  return seekLine(senseIndex(), `${lemma.toLowerCase().replaceAll(' ', '_')}%`) >= 0;
}

/** Whether some longer lemma starts like this: `credit_` does. */
export function startsLemma(prefix: string): boolean {
  return seekLine(senseIndex(), prefix) >= 0;
}

/** The senses of a lower-case lemma with `_` for spaces, commonest first. */
export function sensesOf(lemma: string, part: PartOfSpeech): WordSense[] {
  if (lemma.length > LONGEST_LEMMA) return [];
  return readSenses(`${lemma}%`).filter((sense) => sense.part === part);
}

function partOfType(type: string): PartOfSpeech {
  return type === 's' ? 'a' : (type as PartOfSpeech);
}

/** The sense that one of a synset's lemmas has in it. */
export function senseIn(synset: SynsetId, lemma: string): WordSense | undefined {
  const senses = sensesOf(lemma.toLowerCase(), partOfType(readSynset(synset).type));
  return senses.find((sense) => sense.synset === synset);
}

/** As in `bank.n.01`: the first lemma, the type, and which sense of that lemma it is. */
export const synsetName = remember(10_000, (id: SynsetId) => {
  const { lemmas, type } = readSynset(id);
  const { lemma, number } = senseIn(id, lemmas[0]!)!;
  return `${lemma}.${type}.${String(number).padStart(2, '0')}`;
});

export const synsetNamed = remember(10_000, (name: string): SynsetId => {
  const parts = name.split('.');
  const number = Number(parts.pop());
  const part = partOfType(parts.pop() ?? '');
  const sense = sensesOf(parts.join('.'), part).find((each) => each.number === number);
  if (!sense) throw new Error(`WordNet has no synset ${name}.`);
  return sense.synset;
});
