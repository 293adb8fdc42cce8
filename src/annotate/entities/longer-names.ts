import type { NameKind, WordRange } from '../../document/types.js';
import { bestScore, type Mention } from './mention.js';
import type { Wording } from './wording.js';

type Longer = WordRange & { kind: NameKind };
type Finder = (
  wording: Wording,
  mention: Mention,
  mentionAt: (Mention | undefined)[],
) => Longer | undefined;

const REGNAL_NUMBER = /^[IVX]{1,5}$/;
const SMALL_WORD = /^(?:a|an|the|and|or|of|in|on|at|to|for|with|is|['’]s|-)$/;
const LONGEST_TITLE = 10;

/** "ESPN+" is not ESPN. */
const withPlus: Finder = ({ doc: { words } }, { from, to }) => {
  if (words.token(to) !== '+' || !words.isJoined(to)) return undefined;
  // Not the sum in "Apple+Google".
  const isSum = words.isJoined(to + 1) && /^[\p{L}\p{N}]{2}/u.test(words.token(to + 1));
  return isSum ? undefined : { from, to: to + 1, kind: 'Product' };
};

/** "Louis IX of Hesse" is not the king of France. */
const withRealm: Finder = ({ doc: { words } }, { from, to, readings }, mentionAt) => {
  const realm = mentionAt[to + 1];
  const isRuler = REGNAL_NUMBER.test(words.token(to - 1)) && words.token(to) === 'of';
  if (!isRuler || realm?.from !== to + 1) return undefined;
  const { title, context, description = '' } = readings[0]!.record;
  const token = words.token(realm.from);
  const isTheirs = [title, description, ...context].some((known) => known.includes(token));
  return isTheirs ? undefined : { from, to: realm.to, kind: 'Person' };
};

/** “Jesus Is Just Alright” is a song, and “Paris Blues” a film. */
const withQuotedTitle: Finder = (wording, mention, mentionAt) => {
  const { words } = wording.doc;
  const isPart = (at: number) => wording.isCapitalised(at) || SMALL_WORD.test(words.token(at));
  let { from, to } = mention;
  while (to - from < LONGEST_TITLE && isPart(from - 1)) from--;
  while (to - from < LONGEST_TITLE && isPart(to)) to++;
  const close = /^[,.]$/.test(words.token(to)) ? to + 1 : to;
  const isQuoted =
    /^["“]$/.test(words.token(from - 1)) &&
    words.end(from - 1) === words.start(from) &&
    /^["”]$/.test(words.token(close));
  if (!isQuoted || !wording.isCapitalised(from) || !wording.isCapitalised(to - 1)) return undefined;
  // Only a word that is neither a name nor a title shows that the capitals are those of a work.
  const isPlain = (at: number) =>
    wording.isCapitalised(at) &&
    !/^(?:the|a|an)$/.test(wording.keyAt(at)) &&
    !wording.isTitle(at) &&
    !mentionAt[at];
  const hasPlainWord = words.tokens(from, to).some((_, index) => isPlain(from + index));
  return hasPlainWord ? { from, to, kind: 'Other' } : undefined;
};

const FINDERS = [withPlus, withRealm, withQuotedTitle];

/** Replaces each known name that is only a piece of an unknown one with the whole, unlinked. */
export function completeNames(wording: Wording, mentions: Mention[]): Mention[] {
  const mentionAt = new Array<Mention | undefined>(wording.doc.words.length);
  for (const mention of mentions) mentionAt.fill(mention, mention.from, mention.to);
  const completed: Mention[] = [];
  for (const mention of mentions) {
    if (mention.from < (completed.at(-1)?.to ?? 0)) continue;
    const longer =
      bestScore(mention) > 0 &&
      FINDERS.map((find) => find(wording, mention, mentionAt)).find(Boolean);
    while (longer && (completed.at(-1)?.to ?? 0) > longer.from) completed.pop();
    completed.push(longer ? { ...longer, key: wording.keyOf(longer), readings: [] } : mention);
  }
  return completed;
}
