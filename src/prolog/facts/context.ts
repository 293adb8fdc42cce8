import { CUE_KINDS, type Cue, type Scope, type Scopes } from '../../document/types.js';
import { outsideDomain } from '../prolog-error.js';
import { isVariable, type Term, textOf } from '../terms.js';
import { allOfType, spanOf, textIn } from './annotations.js';
import type { Facts } from './facts.js';
import { headOf } from './grammar.js';
import type { Lookups } from './lookup.js';
import { fold } from './mentions.js';
import { sectionsIn } from './structure.js';

export const CONTEXT_FACTS: Lookups = {
  'in_scope/4': ([kind, cues, a, wanted], facts) => {
    const cueOf = scopesWith(cues as Term[][], facts);
    const wantedText = textOf(wanted);
    return (isVariable(a) ? allOfType(facts, 'word') : [a!]).flatMap((id) => {
      const head = headOf(id, facts);
      const cue = head === undefined ? undefined : cueOf(kind as Scope, head);
      if (!cue) return [];
      if (wantedText === undefined) return [[undefined, undefined, id, spanOf(cue)]];
      return fold(wantedText) === fold(textIn(facts, cue)) ? [[undefined, undefined, id]] : [];
    });
  },
};

/** Reads every sentence with the built-in cues. It is annotating, and so no part of the rules' time. */
export function prepareScopes(facts: Facts): void {
  const cueOf = scopesWith([], facts);
  for (const { from } of facts.document.sentences) cueOf('historical', from);
}

/** Found on first use, and not as a layer, since an author's `cue/2` changes them. */
function scopesWith(pairs: Term[][], facts: Facts): Scopes {
  const cues = pairs.map(([text, given]): Cue => {
    const [phrase, kind] = [textOf(text), CUE_KINDS.find((known) => known === given)];
    if (phrase !== undefined && kind) return { phrase, kind };
    throw outsideDomain(
      'cue',
      [text!, given!],
      `A cue is cue(Phrase, Kind), where Kind is one of ${CUE_KINDS.join(', ')}.`,
    );
  });
  const syntax = facts.layer('syntax');
  return facts.cached(`scopes ${JSON.stringify(cues)}`, () =>
    facts.source.services.scopes({ ...facts.document, syntax }, cues, () => sectionsIn(facts)),
  );
}
