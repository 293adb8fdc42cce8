import { matchDictionaries } from '../src/annotate/dictionary-matches.js';
import { detectLanguage } from '../src/annotate/language.js';
import { predict } from '../src/annotate/model/predict.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { parseEntry, parseSettings } from '../src/knowledge/dictionaries/entries.js';
import { wordNetFile } from '../src/knowledge/wordnet/files.js';
import { DEFAULT_OWNER, openStore } from '../src/store/open-store.js';
import { median, cpuMs as ownCpuMs } from './timing.js';

const ROUNDS = 40;
const WARM_UP = 10;
const SENTENCES_A_TEXT = 70;

/** A request here is tokenising, the model and matching: the least that asks for entities. */
export async function run(dataFolder: string, cpuMs = ownCpuMs) {
  const texts = exampleTexts();
  const store = await openStore(dataFolder);
  try {
    const dictionaries = store.dictionaries(DEFAULT_OWNER);
    const settings = parseSettings({ caseInsensitive: true });
    const phrases = phrasesFrom(texts, 500_000);
    await dictionaries.put('small', settings, phrases.slice(0, 100).map(parseEntry));
    const importing = await cpuMs(() =>
      dictionaries.put('large', settings, phrases.map(parseEntry)),
    );

    const rounds = [];
    for (const [round, text] of texts.entries()) {
      const doc = tokenise(text);
      const times = { rest: await cpuMs(() => predict(tokenise(text))), small: 0, large: 0 };
      for (const id of round % 2 ? (['small', 'large'] as const) : (['large', 'small'] as const)) {
        times[id] = await cpuMs(() => matchDictionaries(doc, [id], { dataFolder }));
      }
      const language = await cpuMs(() => Array.from({ length: 100 }, () => detectLanguage(text)));
      if (round >= WARM_UP) rounds.push({ ...times, language, words: doc.words.length });
    }
    return [
      {
        measure: 'request with 500,000 dictionary entries, against 100',
        value: median(rounds.map(({ rest, small, large }) => (rest + large) / (rest + small))),
        unit: 'ratio',
        atMost: 1.2,
      },
      {
        measure: 'matching 500,000 entries',
        value: median(rounds.map(({ large, words }) => (large * 1000) / words)),
        unit: 'ms per 1,000 words',
      },
      { measure: 'storing 500,000 entries', value: importing / 1000, unit: 's' },
      {
        measure: 'recognising English',
        value: median(rounds.map(({ language }) => language / 100)),
        unit: 'ms',
      },
    ];
  } finally {
    await store.close();
  }
}

/** WordNet's longer example sentences, which are varied English that every install has. */
function exampleTexts(): string[] {
  const glosses = ['data.verb', 'data.adj'].map((name) => wordNetFile(name).toString()).join('');
  const sentences = Array.from(glosses.matchAll(/ "(\w[^"\n]{50,})"/g), (match) => `${match[1]}.`);
  return Array.from({ length: WARM_UP + ROUNDS }, (_, index) =>
    sentences.slice(index * SENTENCES_A_TEXT, (index + 1) * SENTENCES_A_TEXT).join(' '),
  );
}

/** The hard case: phrases made of the texts' own words, so that every word starts some entry. */
function phrasesFrom(texts: string[], count: number): string[] {
  const vocabulary = [...new Set(texts.join(' ').match(/[a-z]+/gi))];
  let seed = 1;
  const below = (limit: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const phrases = new Set<string>();
  while (phrases.size < count) {
    const words = Array.from({ length: 2 + below(3) }, () => vocabulary[below(vocabulary.length)]);
    phrases.add(words.join(' '));
  }
  return [...phrases];
}
