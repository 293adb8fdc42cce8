import type { With, WordRange } from '../../document/types.js';
import { nameKey } from '../../knowledge/base/names.js';
import { titles } from '../words/titles.js';

const CAPITAL = /\p{Lu}/u;
/** In a headline only words this short keep their small letter. */
const LONGEST_MINOR_WORD = 3;
const SHORTEST_HEADLINE = 4;

/** How a document's words are written, as far as that bears on names. */
export interface Wording {
  doc: With<'syntax' | 'names'>;
  /** False for text that is typed in lower case. */
  capitalisesNames: boolean;
  /** See `nameKey`. Empty for punctuation. */
  keyAt(position: number): string;
  keyOf(range: WordRange): string;
  textOf(range: WordRange): string;
  /** Has a capital anywhere, as "iPhone" does. */
  isCapitalised(position: number): boolean;
  /** Its capital says nothing: it opens a sentence, or stands in a headline. */
  hasForcedCapital(position: number): boolean;
  /** "Mr.", "President" and the like. */
  isTitle(position: number): boolean;
}

export function readWording(doc: With<'syntax' | 'names'>): Wording {
  const { words } = doc;
  const keys = new Array<string | undefined>(words.length);
  const capitalised = new Uint8Array(words.length);
  const forced = new Uint8Array(words.length);
  const keyAt = (position: number) => (keys[position] ??= nameKey(words.token(position)));

  for (const { from, to } of doc.sentences) {
    let isHeadline = to - from >= SHORTEST_HEADLINE;
    for (let position = from; position < to; position++) {
      const token = words.token(position);
      if (CAPITAL.test(token)) capitalised[position] = 1;
      else if (isHeadline && token.length > LONGEST_MINOR_WORD && /^\p{Ll}/u.test(token))
        isHeadline = false;
    }
    let first = from;
    while (first < to - 1 && /^[^\p{L}\p{N}]/u.test(words.token(first))) first++;
    forced.fill(1, from, isHeadline ? to : first + 1);
  }

  return {
    doc,
    capitalisesNames: capitalised.some((has, position) => has && !forced[position]),
    keyAt,
    keyOf({ from, to }) {
      let key = '';
      for (let position = from; position < to; position++) key += keyAt(position);
      return key;
    },
    textOf: ({ from, to }) =>
      to - from === 1
        ? words.token(from)
        : doc.text.slice(words.start(from), words.end(to - 1)).replace(/\s+/g, ' '),
    isCapitalised: (position) => capitalised[position] === 1,
    hasForcedCapital: (position) => forced[position] === 1,
    isTitle: (position) => titles().has(keyAt(position)),
  };
}
