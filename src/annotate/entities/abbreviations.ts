import type { Mention } from './mention.js';
import type { Wording } from './wording.js';

const ABBREVIATION = /^[A-Z]{2,6}$/;

/**
 * After "hypersensitivity pneumonitis (HP)", "HP" is no firm. Such a mention may still be a thing
 * that is known by its letters, as "GPS" is.
 */
export function dropAbbreviatedTerms(wording: Wording, mentions: Mention[]): void {
  const defined = new Set<string>();
  for (const mention of mentions) if (followsItsTerm(wording, mention)) defined.add(mention.key);
  for (const mention of mentions) {
    if (!defined.has(mention.key)) continue;
    mention.kind = undefined;
    mention.readings = mention.readings.filter(
      ({ types }) => !types.includes('Agent') && !types.includes('Place'),
    );
  }
}

function followsItsTerm(wording: Wording, { from, to }: Mention): boolean {
  const { words } = wording.doc;
  const token = words.token(from);
  if (words.token(from - 1) !== '(' || words.token(to) !== ')' || !ABBREVIATION.test(token))
    return false;
  const term = words
    .tokens(from - 1 - 2 * token.length, from - 1)
    .filter((word) => word !== '-')
    .slice(-token.length);
  const initials = term.map((word) => word[0]).join('');
  return initials.toUpperCase() === token && initials.slice(1) === token.slice(1).toLowerCase();
}
