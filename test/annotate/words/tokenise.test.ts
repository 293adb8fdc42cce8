import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { baseForms } from '../../../src/annotate/words/base-forms.js';
import { stemOf } from '../../../src/annotate/words/stem.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';
import { Words } from '../../../src/document/words.js';

const tokens = (text: string) => tokenise(text).words.tokens().join(' ');
const lemmas = (text: string) =>
  tokenise(text)
    .words.rows()
    .map(({ lemma }) => lemma)
    .join(' ');

describe('words', () => {
  const cases = [
    ['Mr.John Hale, aged 30.', 'Mr. John Hale , aged 30 .'],
    ['It costs US$ 9.', 'It costs US$ 9 .'],
    ["I can't, won’t, cannot and shouldn't've", "I ca n't , wo n’t , can not and should n't 've"],
    ["O'Brien's dogs' 1990's", "O'Brien 's dogs ' 1990's"],
    ["do n't tell John 's dog", "do n't tell John 's dog"],
    ['a 15-year non-profit e-mail deal', 'a 15 - year non-profit e-mail deal'],
    ['“Yes”—she said...', '“ Yes ” — she said ...'],
    ['400mg, 5pm, $5M, 3M, 21st, 1,200.50', '400 mg , 5 pm , $ 5 M , 3M , 21st , 1,200.50'],
    ['on 08/16/2000 at 10:30, 713-853-3989', 'on 08/16/2000 at 10:30 , 713-853-3989'],
    ['(https://a.org/x_(y)), bob@x.co.uk.', '( https://a.org/x_(y) ) , bob@x.co.uk .'],
    ['AT&T uses C++ and/or Node.js :)', 'AT&T uses C++ and / or Node.js :)'],
    ['John F. Kennedy, Ph.D., of the U.S.', 'John F. Kennedy , Ph.D. , of the U.S.'],
    ['a Boston, Mass. firm at Mass.', 'a Boston , Mass. firm at Mass .'],
    ['No. 5 said no.', 'No. 5 said no .'],
    ['Take vitamin D. Patients like it.', 'Take vitamin D . Patients like it .'],
    ['hi👨‍👩‍👧🇫🇷👍🏽1️⃣', 'hi 👨‍👩‍👧 🇫🇷 👍🏽 1️⃣'],
    ['Zoe\u0308 met Jose\u0301.', 'Zoe\u0308 met Jose\u0301 .'],
    ['a\0b\ud800c', 'a \0 b \ud800 c'],
    ['\ufeffa\u00a0b\u200bc\r\nd\u2028e', 'a b c d e'],
  ] as const;

  it.each(cases)('cuts %j', (text, expected) => expect(tokens(text)).toBe(expected));

  it.each([
    'US$ 9',
    'Acme Inc.',
    'John F. Kennedy',
    'AT&T',
    'the U.S. Senate',
    'Amazon.com',
    'St. Louis',
  ])('cuts %s alike in any letter case', (text) => {
    expect(tokens(text.toLowerCase())).toBe(tokens(text).toLowerCase());
    expect(tokens(text.toUpperCase())).toBe(tokens(text).toUpperCase());
  });

  it('finds nothing in white space', () => {
    expect(tokenise(' \n\t')).toEqual({ text: ' \n\t', words: Words.of([]), sentences: [] });
  });
});

describe('lemmas and stems', () => {
  it.each([
    ['The colours faded.', 'the colour fade .'],
    ['They travelled and analysed programmes', 'they travel and analyse programme'],
    ['She saw the children and left', 'she see the child and leave'],
    ['He leaves. The leaves fell.', 'he leave . the leaf fall .'],
    ['We are meeting at the meeting', 'we be meet at the meeting'],
    ['It’s been fun, and it isn’t John’s', "it have be fun , and it be not john 's"],
    ['Initech Buys Globex', 'initech buy globex'],
    ['SHARES ROSE SHARPLY', 'share rise sharply'],
    ['They met Bill Gates in Wales', 'they meet bill gates in wales'],
    ['We tokenised the chatbots', 'we tokenise the chatbot'],
    ['Jose\u0301 co\u00adoperates with ofﬁces', 'josé cooperate with office'],
    ['constructor __proto__ toString', 'constructor __ proto __ tostring'],
  ])('reads %s', (text, expected) => expect(lemmas(text)).toBe(expected));

  it.each([
    ['Insurance', 'insur'],
    ['companies', 'compani'],
    ['generously', 'generous'],
    ['mp3players', 'mp3player'],
    ['1993', '1993'],
  ])('stems %s', (word, stem) => expect(stemOf(word)).toBe(stem));

  it.each([
    ['bought', ['buy']],
    ['Refunds', ['refund']],
    ['saw', ['see', 'saw']],
    ['colour', ['colour']],
  ])('lists the base forms of %s', (word, forms) => expect(baseForms(word)).toEqual(forms));
});

describe('sentences', () => {
  // A bar marks where a sentence ends.
  it.each([
    'Mr. Lee met J. K. Rowling. |She left at 6 p.m. on Monday.',
    'He moved to the U.S. |He likes the U.S. Senate.',
    'It was bought by Acme Corp. |Microsoft denied it.',
    'Hooli has agreed to buy Acme, Inc. |Analysts liked the deal.',
    "They sued Ace Hardware Co. |Lowe's shares fell.",
    'It owns Globex Ltd. |Procter & Gamble will bid for it.',
    'Reports said Acme Corp. Chief Executive Jo Lee had resigned.',
    'He said that the Acme Corp. Board approved it.',
    'They said Acme Co. Ltd. had paid.',
    'Acme Inc. Announces Results',
    'Acme Corp. Class A shares rose.',
    'It was sold to Acme Corp. Monday for a dollar.',
    '“Really?” he asked. |"Yes." |She left.',
    '“Why?” Ann Lee asked. |The “We’re on it.” campaign ended.',
    'the ceo left. |she was tired.',
    'No fever.|The cough is dry.',
    'Quarterly results\n|Initech bought Globex for a large sum on Monday.',
    'Initech Buys Globex In Record Deal\n|The company said so.',
    'A title\r\n\r\n|and a paragraph',
    'Buy:\n|- two eggs\n|- milk\n|1. Go home\n|2. Eat',
    'Apples\n|Pears\n|Plums',
    'Name: John Smith\n|Age: 30',
    'New\nYork',
    'I live in New\nYork now.',
    'He moved to\nParis last year',
    'The committee met on Tuesday to discuss the proposal from\r\nPresident Obama, who said that the plan for the city of New\r\nYork was sound. |It was agreed by all of the members that the\r\nBank of England should act.',
  ])('divides %j', (marked) => {
    const { text, words, sentences } = tokenise(marked.replaceAll('|', ''));
    const found = sentences.map(({ from, to }) => text.slice(words.start(from), words.end(to - 1)));
    expect(found).toEqual(marked.split('|').map((sentence) => sentence.trim()));
  });

  it('cuts an overlong sentence at a pause', () => {
    const clause = 'the cat sat on the mat and '.repeat(14);
    const { words, sentences } = tokenise(`${clause}slept; ${clause}woke`);
    expect(sentences.map(({ to }) => words.token(to - 1))).toEqual([';', 'woke']);
  });

  it.each(['word ', 'a', '.', '-', "a'", '1,', 'a@', '\u0301', 'x\n', 'http://', '('])(
    'keeps sentences short in an endless run of %j',
    (piece) => {
      const lengths = tokenise(piece.repeat(10_000)).sentences.map(({ from, to }) => to - from);
      expect(Math.max(...lengths)).toBeLessThanOrEqual(150);
    },
  );
});

describe('any text', () => {
  const SPACE = /[\s\u0085\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g;
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.string({ unit: 'grapheme', maxLength: 2 }),
    fc.string({ maxLength: 4 }),
    fc.constantFrom(
      ..." |\n|\r\n|.|'|’s|n't|-|\0|\ud800|\udc00|\u200d|\u0301|Mr|non|http://|www.|@|.com|12|saw|Left|$|\"|)".split(
        '|',
      ),
    ),
  );
  const anyText = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
  const options = { seed: 1, numRuns: 500 };

  it('has words that cut exactly their tokens, and lose nothing but space', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const { words } = tokenise(text);
        const wrong = words
          .rows()
          .filter(
            ({ start, end, token, lemma, stem }, i) =>
              text.slice(start, end) !== token ||
              start < (words.end(i - 1) ?? 0) ||
              !lemma ||
              !stem ||
              lemma !== lemma.normalize() ||
              !baseForms(token).includes(lemma),
          );
        expect(wrong).toEqual([]);
        expect(words.tokens().join('')).toBe(text.replace(SPACE, ''));
        // No character is cut in half.
        expect(words.rows().flatMap(({ token }) => [...token])).toHaveLength(
          [...text].filter((char) => char.replace(SPACE, '')).length,
        );
      }),
      options,
    );
  });

  it('has sentences that cover every word once', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const { words, sentences } = tokenise(text);
        expect([...sentences.map(({ from }) => from), words.length]).toEqual([
          0,
          ...sentences.map(({ to }) => to),
        ]);
        expect(sentences.filter(({ from, to }) => to <= from)).toEqual([]);
      }),
      options,
    );
  });

  it('is read the same whatever was read before', async () => {
    const texts = fc.sample(anyText, options);
    const forwards = texts.map(tokenise);
    vi.resetModules();
    const fresh = await import('../../../src/annotate/words/tokenise.js');
    expect(texts.toReversed().map(fresh.tokenise).reverse()).toEqual(forwards);
  });
});
