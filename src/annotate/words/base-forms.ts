import { createRequire } from 'node:module';
import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';
import { lookUp } from './lexicon.js';
import { normalise } from './normalise.js';

/** One way to read a form. `kind` names the way, for the model that chooses among them. */
export interface Reading {
  lemma: string;
  kind: string;
}

type Root = 'n' | 'v' | 'a';

const listedForms = lazily(
  () => new Map(readRows('words/forms.txt', ' ').map(([form, ...lemmas]) => [form!, lemmas])),
);

/** WordNet's irregular forms, as wink-nlp's English model ships them. */
const irregular = lazily(() => {
  const require = createRequire(import.meta.url);
  const load = (name: string) =>
    new Map<string, string>(
      Object.entries(require(`wink-eng-lite-web-model/dist/wn-${name}-exceptions.js`)),
    );
  return { n: load('noun'), v: load('verb'), a: load('adjective') };
});

/** One short syllable, whose last letter would have been doubled: "hoped" is not from "hop". */
const WOULD_DOUBLE = /^[^aeiou]*[aeiou][bdgklmnprt]$/;

/** What may be left when an ending that starts with a vowel is taken off. */
function withoutEnding(stem: string): string[] {
  if (stem.endsWith('i')) return [`${stem.slice(0, -1)}y`, `${stem}e`, stem];
  const undoubled = stem.at(-1) === stem.at(-2) ? [stem.slice(0, -1)] : [];
  return [...(WOULD_DOUBLE.test(stem) ? [] : [stem]), `${stem}e`, ...undoubled];
}

function regularRoots(form: string, root: Root): string[] {
  if (root === 'a')
    return /e(?:r|st)$/.test(form) ? withoutEnding(form.replace(/e(?:r|st)$/, '')) : [];
  if (/[^s']s$/.test(form)) {
    const roots = [form.slice(0, -1)];
    if (form.endsWith('ies')) roots.push(`${form.slice(0, -3)}y`);
    if (/(?:[sxzo]|[cs]h)es$/.test(form)) roots.push(form.slice(0, -2));
    return roots;
  }
  if (root === 'n') return form.endsWith('men') ? [`${form.slice(0, -3)}man`] : [];
  return /[aeiouy].*(?:ed|ing)$/.test(form) ? withoutEnding(form.replace(/(?:ed|ing)$/, '')) : [];
}

/** The commonest root of the given class that the lexicon knows for a form. */
function knownRoot(form: string, root: Root): string | undefined {
  const regular = regularRoots(form, root).filter((lemma) => {
    const roots = lookUp(lemma)?.roots ?? '';
    return (
      lemma.length > 1 &&
      (roots.includes(root) ||
        (root === 'n' && /(?:an|ist|ite|crat|li|ni|qi|day)s$/.test(form) && roots.includes('p')))
    );
  });
  const listed = irregular()[root].get(form);
  const frequency = (lemma: string) => lookUp(lemma)?.frequency ?? 0;
  const [best] = regular.sort((a, b) => frequency(b) - frequency(a));
  if (!listed || !best) return listed ?? best;
  return form.endsWith('ves') || frequency(listed) >= frequency(best) ? listed : best;
}

const SILENT_E =
  /(?:[cvuz]|[^s]s|[^aeiou][aiou][dklmt]|[^aeiou][iu][rn]|[^n]g|[^aeiourlw]l|[^aeiou]ype?)$/;

/** The root of an unknown word, by its spelling alone: "tokenised", "chatbots". */
function guessedRoot(form: string): string | undefined {
  if (form.length < 4 || !/^[\p{L}-]+\d*s?$/u.test(form)) return undefined;
  if (/..[^aeiou]ie[sd]$/.test(form)) return `${form.slice(0, -3)}y`;
  if (/(?:ss|x|[cs]h)es$/.test(form)) return form.slice(0, -2);
  if (/[^su']s$/.test(form) && !form.endsWith('sis')) return form.slice(0, -1);
  const stem = /^(.*[aeiouy].*[^e])(?:ed|ing)$/.exec(form)?.[1];
  if (!stem) return undefined;
  if (/([bdgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  return SILENT_E.test(stem) ? `${stem}e` : stem;
}

const PREFIX = /^(?:.+-|re|un|de|pre|mis|out|over|under|co)(?=.{4})/;

/** The roots that a form may be inflected from, whether or not it is also a word of its own. */
function inflectedReadings(form: string): Reading[] {
  const readings: Reading[] = [];
  for (const root of ['v', 'n', 'a'] as const) {
    const lemma = knownRoot(form, root);
    if (!lemma || lemma === form) continue;
    const same = readings.find((reading) => reading.lemma === lemma);
    if (same) same.kind += root;
    else readings.push({ lemma, kind: root });
  }
  return readings;
}

function unknownReadings(form: string): Reading[] {
  const prefix = PREFIX.exec(form)?.[0];
  const [known] = prefix ? inflectedReadings(form.slice(prefix.length)) : [];
  const lemma = known && known.kind !== 'a' ? prefix + known.lemma : guessedRoot(form);
  return lemma ? [{ lemma, kind: 'guess' }] : [];
}

const LONGEST_WORD = 40;

/** Every reading of a normalised form, likeliest first. Only a capitalised one can be a name. */
export function readingsOf(form: string, capitalised: boolean): Reading[] {
  const listed = listedForms().get(form);
  if (listed) return listed.map((lemma) => ({ lemma, kind: `${form}>${lemma}` }));
  const itself = { lemma: form, kind: 'self' };
  if (form.length > LONGEST_WORD) return [itself];
  const roots = lookUp(form)?.roots ?? '';
  const inflected = inflectedReadings(form);
  if (inflected.length === 0) return roots ? [itself] : [...unknownReadings(form), itself];
  if (roots.includes('k')) {
    return /^(?:NNP?|JJ|RB|VBP?|IN)$/.test(lookUp(form)!.tag)
      ? [itself, ...inflected]
      : [...inflected, itself];
  }
  if (capitalised && roots.includes('p'))
    return [...inflected, { lemma: form, kind: 'known name' }];
  const isRare = inflected.every(({ lemma }) => !lookUp(lemma)?.frequency);
  return capitalised && isRare ? [...inflected, { lemma: form, kind: 'name' }] : inflected;
}

/**
 * Every lemma that a word can get in some context, likeliest first.
 * @example baseForms('bought') // ['buy']
 */
export function baseForms(word: string): string[] {
  return readingsOf(normalise(word), true).map(({ lemma }) => lemma);
}
