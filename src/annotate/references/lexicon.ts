// What is known of a word before its context is read.
import { lazily, remember, rememberTokens } from '../../data/remember.js';
import { readRows, splitList, wordLists } from '../../data/rows.js';
import { dot, embed } from '../../knowledge/embeddings/embed.js';
import { sensesOf } from '../../knowledge/wordnet/lexicon.js';

/** A bit for each family of pronouns, so that a set of them is one number. */
export const FAMILY_BITS = {
  he: 1,
  she: 2,
  it: 4,
  they: 8,
  i: 16,
  we: 32,
  you: 64,
  this: 128,
  these: 256,
};
export type Family = keyof typeof FAMILY_BITS;

export const pronouns = lazily(
  () =>
    new Map(
      readRows('references/pronouns.tsv').flatMap(([family, number, forms]) =>
        splitList(forms).map((form) => [
          form,
          { family: family as Family, isPlural: number === 'plural' },
        ]),
      ),
    ),
);

export const DETERMINERS = ['definite', 'demonstrative', 'indefinite'] as const;

export const wordKinds = wordLists<
  | 'impersonal'
  | 'seeming'
  | 'he'
  | 'she'
  | 'male'
  | 'female'
  | 'business'
  | 'institution'
  | (typeof DETERMINERS)[number]
>('references/words.txt');

/** The numbers of some of WordNet's lexicographer files, which sort all senses into broad fields. */
export const FIELD = {
  unknown: 0,
  animal: 5,
  artifact: 6,
  event: 11,
  group: 14,
  place: 15,
  person: 18,
  time: 28,
  weather: 43,
};

/** The field in which a lemma is most often used, and how often it is a person or a group, in thirds. */
function fieldsOf(lemma: string, part: 'n' | 'v') {
  const shares = new Map<number, number>();
  let total = 0;
  for (const { key, count, number } of sensesOf(lemma, part)) {
    const field = Number(key.split(':')[1]);
    shares.set(field, (shares.get(field) ?? 0) + count + 1 / number);
    total += count + 1 / number;
  }
  const [field = FIELD.unknown] = [...shares].sort((a, b) => b[1] - a[1])[0] ?? [];
  const thirds = (of: number) => Math.ceil((3 * (shares.get(of) ?? 0)) / (total || 1));
  return { field, asPerson: thirds(FIELD.person), asGroup: thirds(FIELD.group) };
}

const SHORTEST_PART = 4;
const LONGEST_COMPOUND = 24;

/** A compound that WordNet lacks, such as "chipmaker", is what its last part is. */
export const nounFields = rememberTokens((lemma) => {
  const whole = fieldsOf(lemma, 'n');
  if (whole.field !== FIELD.unknown || lemma.length > LONGEST_COMPOUND) return whole;
  for (let cut = SHORTEST_PART - 1; cut <= lemma.length - SHORTEST_PART; cut++) {
    const part = fieldsOf(lemma.slice(cut), 'n');
    if (part.field !== FIELD.unknown) return part;
  }
  return whole;
});

export const verbField = rememberTokens((lemma) => fieldsOf(lemma, 'v').field);

const MOST_VECTORS = 4000;

export const vectorOf = remember(MOST_VECTORS, embed, (word) => [...word].join(''));

const directions = lazily(() => {
  const { male, female, business, institution } = wordKinds();
  return [male, female, business, institution].map((words) => embed([...words].join(' ')));
});

const GENDER_STEP = 0.05;
const LIKENESS_STEP = 0.12;
const STRONGEST_GENDER = 5;

/** A word's gender, from -5 (female) to 5 (male), and its likeness to two kinds of body, in steps. */
export const leanings = rememberTokens((word) => {
  const vector = vectorOf(word);
  const [male, female, business, institution] = directions().map((one) => dot(one, vector));
  const gender = Math.trunc((male! - female!) / GENDER_STEP);
  return {
    gender: Math.max(-STRONGEST_GENDER, Math.min(STRONGEST_GENDER, gender)),
    business: Math.trunc(business! / LIKENESS_STEP),
    institution: Math.trunc(institution! / LIKENESS_STEP),
  };
});
