import { remember } from '../../data/remember.js';
import type { Tokenised, WordRange } from '../../document/types.js';
import { InputError } from '../../errors/input-error.js';
import { cutPieces, foldCase, type Piece, pieceKey } from '../../store/phrase-key.js';
import type { Dictionaries, Dictionary, Entry } from '../../store/store.js';
import { findPhrases } from './find-phrases.js';

export interface Match extends WordRange {
  entry: Entry;
}

/** Bounds the work when thousands of entries share a phrase that the text repeats. */
const MOST_CANDIDATES = 1_000_000;
const REMEMBERED_ENTRIES = 2000;

/** Prepares a document once for any number of dictionaries. */
export function createMatcher(doc: Tokenised, tokenise: (text: string) => Tokenised) {
  const pieces = cutPieces(doc.text);
  const keys = pieces.map(pieceKey);
  const { opens, closes } = wordEdges(doc, pieces);
  const starts = [...opens.keys()];
  const entryPieces = remember(REMEMBERED_ENTRIES, cutPieces);
  const wordCount = remember(REMEMBERED_ENTRIES, (text: string) => tokenise(text).words.length);

  function agrees(dictionary: Dictionary, entry: Entry, found: Piece[], words: number): boolean {
    const wanted = entryPieces(entry.text);
    if (dictionary.matchType === 'token') {
      const fold = dictionary.caseInsensitive ? foldCase : (form: string) => form;
      if (wanted.some(({ form }, at) => fold(form) !== fold(found[at]!.form))) return false;
    }
    // Spaces count only where they change the words: "US$9" is "US$ 9", but "B52" is not "B 52".
    const sameSpacing = wanted.every((_, at) => isJoined(wanted, at) === isJoined(found, at));
    return sameSpacing || wordCount(entry.text) === words;
  }

  return async (dictionaries: Dictionaries, dictionary: Dictionary): Promise<Match[]> => {
    const lookUp = (wanted: string[]) => dictionaries.findPhrases(dictionary.id, wanted);
    const matches: Match[] = [];
    let candidates = 0;
    for (const occurrence of await findPhrases(keys, starts, lookUp)) {
      const from = opens.get(occurrence.from)!;
      const to = closes.get(occurrence.to);
      if (to === undefined) continue;
      candidates += occurrence.entries.length;
      if (candidates > MOST_CANDIDATES) throw tooManyMatches(dictionary);
      const found = pieces.slice(occurrence.from, occurrence.to);
      for (const entry of occurrence.entries) {
        if (agrees(dictionary, entry, found, to - from)) matches.push({ from, to, entry });
      }
    }
    return matches;
  };
}

/** Maps the bounds of a run of pieces to those of a run of words, where words start and end. */
function wordEdges({ words, text }: Tokenised, pieces: Piece[]) {
  const opens = new Map<number, number>();
  const closes = new Map<number, number>();
  let at = 0;
  for (let position = 0; position < words.length; position++) {
    const [start, end] = [words.start(position), words.end(position)];
    while (at < pieces.length && pieces[at]!.start < start) at++;
    const first = at;
    while (at < pieces.length && pieces[at]!.end <= end) at++;
    if (at === first) continue;
    if (first === 0 || pieces[first - 1]!.end <= start) opens.set(first, position);
    closes.set(at, position + 1);
    // An entry may leave out the full stop of an abbreviation: "Acme Inc".
    if (at - first > 1 && text[end - 1] === '.') closes.set(at - 1, position + 1);
  }
  return { opens, closes };
}

function isJoined(pieces: Piece[], at: number): boolean {
  return pieces[at - 1]?.end === pieces[at]!.start;
}

function tooManyMatches({ id }: Dictionary): InputError {
  return new InputError(
    'too_many_matches',
    `The dictionary "${id}" matches this text more than a million times. ` +
      'Merge the entries that share a phrase, or send less text.',
  );
}
