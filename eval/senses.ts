import { join } from 'node:path';
import { listDependents } from '../src/annotate/meaning/dependents.js';
import { findHeadwords, type Headword } from '../src/annotate/meaning/headwords.js';
import { findSenses } from '../src/annotate/meaning/senses.js';
import { predict } from '../src/annotate/model/predict.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { sensesOf, synsetName } from '../src/knowledge/wordnet/lexicon.js';
import type { Measure, Split } from './measure.js';
import { readSenseCorpus, type SenseText } from './sense-corpus.js';

/** Settings are chosen on this set alone, and figures are reported on the other four. */
const DEV_SET = 'semeval2007';

interface Outcome {
  ours: boolean;
  first: boolean;
}

function firstSense(headwords: Pick<Headword, 'lemma' | 'part'>[]): string | undefined {
  const sense = headwords[0] && sensesOf(headwords[0].lemma, headwords[0].part)[0];
  return sense && synsetName(sense.synset);
}

/** The usual protocol: each word's lemma and part of speech are given. */
async function withGivenLemmas({ doc, instances }: SenseText): Promise<Outcome[]> {
  const { syntax } = await predict(doc);
  const given = new Map(instances.map((each) => [each.position, [{ ...each, share: 1 }]]));
  const senses = findSenses({ ...doc, syntax }, (_, at) => given.get(at) ?? []);
  return instances.map((instance) => ({
    ours: instance.gold.includes(senses[instance.position]![0]?.synset ?? ''),
    first: instance.gold.includes(firstSense([instance]) ?? ''),
  }));
}

/** As users meet it. The baseline is the first sense of the entry that we look the word up under. */
async function fromRawText({ doc: marked, instances }: SenseText): Promise<Outcome[]> {
  const words = tokenise(marked.text);
  const doc = { ...words, ...(await predict(words)) };
  const senses = findSenses(doc);
  const dependents = listDependents(doc.syntax);
  const likeliest = (at: number) =>
    findHeadwords(doc, at, dependents[at]!).sort((a, b) => b.share - a.share);
  return instances.map(({ position, gold }) => {
    const [start, end] = [marked.words.start(position), marked.words.end(position)];
    const inside = doc.words
      .rows()
      .flatMap((word, at) => (word.start < end && word.end > start ? at : []));
    return {
      ours: inside.some((at) => gold.includes(senses[at]![0]?.synset ?? '')),
      first: inside.some((at) => gold.includes(firstSense(likeliest(at)) ?? '')),
    };
  });
}

export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  const corpus = readSenseCorpus(join(dataFolder, 'other/wsd'));
  const texts = corpus.filter(({ id }) => id.startsWith(DEV_SET) === (split === 'dev'));
  const protocols = { 'lemmas given': withGivenLemmas, 'raw text': fromRawText };
  const measures: Measure[] = [];
  for (const [name, judge] of Object.entries(protocols)) {
    const outcomes: Outcome[] = [];
    for (const text of texts) outcomes.push(...(await judge(text)));
    const percent = (side: keyof Outcome) =>
      (100 * outcomes.filter((outcome) => outcome[side]).length) / outcomes.length;
    measures.push(
      { measure: `${name}: right sense, %`, value: percent('ours') },
      { measure: `${name}: WordNet's first sense, %`, value: percent('first') },
      { measure: `${name}: gain, points`, value: percent('ours') - percent('first'), target: 1 },
    );
  }
  return measures;
}
