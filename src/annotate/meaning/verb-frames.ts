import type { With } from '../../document/types.js';
import type { WordSense } from '../../knowledge/wordnet/lexicon.js';
import { readSynset } from '../../knowledge/wordnet/synsets.js';

/** What follows a verb. */
export type Complement = keyof typeof FRAMES;

/** The numbers of WordNet's sentence frames that allow each complement. */
const FRAMES = {
  none: [1, 2, 3, 4, 12, 13, 22, 23, 27],
  object: [5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 30, 31],
  twoObjects: [5, 14, 15],
  clause: [26, 29, 34],
  infinitive: [28, 32, 35],
  objectAndVerb: [24, 25, 30],
  gerund: [33],
  adjective: [6, 7],
  objectAndAdjective: [5, 14],
};

/** Undefined where the object may have moved away, as in "the firm that it bought". */
export function findComplement(
  { syntax }: With<'syntax'>,
  verb: number,
  dependents: number[],
): Complement | undefined {
  const find = (dep: string) => dependents.map((at) => syntax[at]!).find((w) => w.dep === dep);
  const { tag, dep } = syntax[verb]!;
  const isPassive = tag === 'VBN' && (find('aux:pass') !== undefined || !find('aux'));
  const hasObject = isPassive || find('obj') !== undefined || find('iobj') !== undefined;
  const open = find('xcomp');
  if (find('ccomp')) return 'clause';
  if (open?.upos === 'VERB') {
    if (hasObject) return 'objectAndVerb';
    return open.tag === 'VBG' ? 'gerund' : 'infinitive';
  }
  if (open) return hasObject ? 'objectAndAdjective' : 'adjective';
  if (find('iobj') && find('obj')) return 'twoObjects';
  if (hasObject) return 'object';
  const mayShare = dep.startsWith('acl') || dep === 'parataxis' || find('conj') !== undefined;
  return mayShare ? undefined : 'none';
}

export function allowedComplements(sense: WordSense): Complement[] {
  const { frames, lemmas } = readSynset(sense.synset);
  const own = lemmas.findIndex((lemma) => lemma.toLowerCase() === sense.lemma) + 1;
  const numbers = frames.filter(({ lemma }) => lemma === 0 || lemma === own).map((f) => f.frame);
  const complements = Object.keys(FRAMES) as Complement[];
  return complements.filter((name) => FRAMES[name].some((frame) => numbers.includes(frame)));
}
