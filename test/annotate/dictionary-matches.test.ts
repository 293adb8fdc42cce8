import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchDictionaries } from '../../src/annotate/dictionary-matches.js';
import { tokenise } from '../../src/annotate/words/tokenise.js';
import { Words } from '../../src/document/words.js';
import { parseEntry, parseSettings } from '../../src/knowledge/dictionaries/entries.js';
import { createMatcher } from '../../src/knowledge/dictionaries/match.js';
import { DEFAULT_OWNER, openStore } from '../../src/store/open-store.js';
import { scratchFolder } from '../store/scratch-folder.js';

async function stored(entries: unknown[], settings = {}, dataFolder = scratchFolder()) {
  const dictionaries = (await openStore(dataFolder)).dictionaries(DEFAULT_OWNER);
  await dictionaries.put('terms', parseSettings(settings), entries.map(parseEntry));
  return { dictionaries, dataFolder };
}

async function found(text: string, entries: string[], settings = {}): Promise<string[]> {
  const doc = tokenise(text);
  const entities = await matchDictionaries(doc, ['terms'], await stored(entries, settings));
  return entities.map(({ from, to }) => text.slice(doc.words.start(from), doc.words.end(to - 1)));
}

describe('matchDictionaries', () => {
  it('gives an entity with the entry, once however often the dictionary is named', async () => {
    const options = await stored([{ id: 'D1', text: 'vitamin D', data: { type: 'drug' } }]);
    expect(
      await matchDictionaries(tokenise('Take vitamin D.'), ['terms', 'terms'], options),
    ).toEqual([
      {
        from: 1,
        to: 3,
        label: 'vitamin D',
        types: [],
        freebaseTypes: [],
        confidence: 0.5,
        relevance: 0,
        entry: { dictionary: 'terms', id: 'D1', data: { type: ['drug'] } },
      },
    ]);
  });

  it.each([
    ['New York City', ['York', 'New York', 'New York City'], ['New York City', 'New York', 'York']],
    ['in New\r\n  York', ['New York'], ['New\r\n  York']],
    ['Apple, apple, Apples, Pineapple', ['Apple'], ['Apple']],
    ['at McDonald’s today', ["McDonald's"], ['McDonald’s']],
    ["Acme's profit", ['Acme'], ['Acme']],
    ['😀 Zoe\u0308 met Jose\u0301.', ['Zoë', 'José', '😀'], ['😀', 'Zoe\u0308', 'Jose\u0301']],
    ['the ﬁrst co\u00adoperative', ['first cooperative'], ['ﬁrst co\u00adoperative']],
    ['It costs US$ 9.', ['US$9'], ['US$ 9']],
    ['We use C++ and AT&T.', ['C++', 'AT&T', 'AT'], ['C++', 'AT&T']],
    ['Acme Inc. grew.', ['Acme Inc'], ['Acme Inc.']],
    ['It cost 3.50 then', ['3', '50'], []],
    ['a B52 flew', ['B 52', 'B'], []],
    ['the constructor', ['constructor', '__proto__'], ['constructor']],
    ['', ['a'], []],
  ])('in %j finds %j as written', async (text, entries, expected) => {
    expect(await found(text, entries)).toEqual(expected);
  });

  it('ignores case, or case and endings, when told to', async () => {
    const text = 'CREDIT CARD, credit cards, HAUPTSTRASSE';
    const entries = ['Credit Card', 'Hauptstraße'];
    expect(await found(text, entries, { caseInsensitive: true })).toEqual([
      'CREDIT CARD',
      'HAUPTSTRASSE',
    ]);
    expect(await found(text, entries, { matchType: 'STEM' })).toHaveLength(3);
  });

  it('applies a dictionary only to its language', async () => {
    expect(await found('pain', ['pain'], { language: 'fre' })).toEqual([]);
    expect(await found('pain', ['pain'], { language: 'eng' })).toEqual(['pain']);
  });

  it('finds just what a plain search of the words finds', async () => {
    const dataFolder = scratchFolder();
    const run = (maxLength: number) =>
      fc.array(fc.constantFrom('run', 'runs', 'Run', 'far', ','), { minLength: 1, maxLength });
    const property = fc.asyncProperty(run(30), fc.array(run(4)), async (words, phrases) => {
      const texts = new Set(phrases.map((phrase) => phrase.join(' ')));
      const options = await stored([...texts], {}, dataFolder);
      const entities = await matchDictionaries(tokenise(words.join(' ')), ['terms'], options);
      const expected = words.flatMap((_, from) =>
        [4, 3, 2, 1]
          .map((length) => ({ from, to: from + length }))
          .filter(({ to }) => to <= words.length && texts.has(words.slice(from, to).join(' '))),
      );
      expect(entities).toMatchObject(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('needs no new import when the tokeniser cuts differently', async () => {
    const { dictionaries } = await stored(["state-of-the-art B52's"]);
    for (const pattern of [/\S+/g, /[a-z]+|\d+|\S/gi]) {
      const cut = (text: string) => {
        const words = Array.from(text.matchAll(pattern), ({ 0: token, index: start }) => {
          return { token, start, end: start + token.length, lemma: token, stem: token };
        });
        return { text, words: Words.of(words), sentences: [{ from: 0, to: words.length }] };
      };
      const doc = cut("a state-of-the-art B52's");
      const matches = await createMatcher(doc, cut)(
        dictionaries,
        (await dictionaries.get('terms'))!,
      );
      expect(matches).toMatchObject([{ from: 1, to: doc.words.length }]);
    }
  });

  it("names the nearest and the known ids, and never another owner's", async () => {
    const { dataFolder, dictionaries } = await stored(['a']);
    await dictionaries.put('drugs', parseSettings({}));
    await expect(matchDictionaries(tokenise('a'), ['term'], { dataFolder })).rejects.toMatchObject({
      code: 'unknown_dictionary',
      message: 'There is no dictionary "term". The nearest is "terms". Known: drugs, terms.',
    });
    const asBob = matchDictionaries(tokenise('a'), ['terms'], { dataFolder, owner: 'bob' });
    await expect(asBob).rejects.toThrow('None is stored');
  });

  it('refuses a text that would give millions of matches', async () => {
    const options = await stored(Array.from({ length: 1100 }, (_, id) => ({ id, text: 'go' })));
    const matching = matchDictionaries(tokenise('go '.repeat(1000)), ['terms'], options);
    await expect(matching).rejects.toMatchObject({ code: 'too_many_matches' });
  });
});
