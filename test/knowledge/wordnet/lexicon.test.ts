import { describe, expect, it } from 'vitest';
import { remember } from '../../../src/data/remember.js';
import { readAmendments, seekLine } from '../../../src/knowledge/wordnet/files.js';
import { kindLemmas } from '../../../src/knowledge/wordnet/kinds.js';
import {
  isEnglishWord,
  sensesOf,
  synsetName,
  synsetNamed,
} from '../../../src/knowledge/wordnet/lexicon.js';
import { readEntry } from '../../../src/knowledge/wordnet/synsets.js';

describe('seekLine', () => {
  const lines = ['a 1', 'ab 2', 'abc 3', 'b 4', 'zzzzzzzzzzzzzzzzzzzzzzzz 5'];
  const text = `${lines.join('\n')}\n`;

  it.each(['a', 'ab', 'abc ', 'b', 'z', '!', 'aa', 'c', '~'])(
    'agrees with a scan on %j',
    (prefix) => {
      expect(seekLine(Buffer.from(text), prefix)).toBe(`\n${text}`.indexOf(`\n${prefix}`));
    },
  );
});

describe('the lexicon', () => {
  it('knows words and phrases, from its first line to its last', () => {
    const words = ["'hood", 'Colour', 'credit card', 'zyrian'];
    expect(words.filter(isEnglishWord)).toEqual(words);
  });

  it('knows nothing else', () => {
    expect(['', 'recieve', 'ban%', '__proto__', 'zzz', '東京'].filter(isEnglishWord)).toEqual([]);
  });

  it('lists senses commonest first, under their usual names', () => {
    const names = sensesOf('bank', 'n').map(({ synset }) => synsetName(synset));
    expect(names.slice(0, 2)).toEqual(['bank.n.01', 'depository_financial_institution.n.01']);
  });

  it.each(['buy.v.01', 'huge.s.01', 'quickly.r.01', 'ph.d..n.01'])('finds %s by name', (name) => {
    expect(synsetName(synsetNamed(name))).toBe(name);
  });

  it('reads an entry, without the marks on its adjectives', () => {
    const { lemmas, definition, examples } = readEntry(synsetNamed('asleep.a.01'));
    expect(lemmas).toEqual(['asleep']);
    expect(definition).toContain('in a state of sleep');
    expect(examples).toContain('were all asleep when the phone rang');
  });
});

describe('our amendments', () => {
  it('count senses that WordNet has', () => {
    const unknown = readAmendments('modern-senses.tsv').filter(([key, count]) => {
      const senses = (['n', 'v', 'a'] as const).flatMap((part) =>
        sensesOf(key!.split('%')[0]!, part),
      );
      return !senses.some((sense) => sense.key === key) || !Number.isInteger(Number(count));
    });
    expect(unknown).toEqual([]);
  });

  it('add kinds, and what those are kinds of', () => {
    expect(kindLemmas('cancer.n.01')).toContain('disease');
    expect(kindLemmas('vaccine.n.01')).toEqual(expect.arrayContaining(['medicine', 'drug']));
  });
});

it('remember keeps what is in use and forgets the rest', () => {
  const computed: number[] = [];
  const square = remember(3, (n: number) => computed.push(n) && n * n);
  for (let n = 2; n < 20; n++) expect([square(1), square(n)]).toEqual([1, n * n]);
  square(2);
  expect(computed.filter((n) => n <= 2)).toEqual([1, 2, 2]);
});
