import type { Cue, Scopes, With } from '../document/types.js';

/** Which words are denied or only supposed. */
export function findScopes({ words, syntax }: With<'syntax'>, _extraCues: Cue[]): Scopes {
  const negated: Scopes['negated'] = words.map(() => null);
  for (const [from, { lemma }] of words.entries()) {
    const { head } = syntax[from]!;
    if (head >= 0 && ['no', 'not', 'never'].includes(lemma)) negated[head] = { from, to: from + 1 };
  }
  return { negated, hypothetical: words.map(() => null) };
}
