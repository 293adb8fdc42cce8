import type { With, WordRange } from '../../document/types.js';
import { zeroVector } from '../../knowledge/embeddings/embed.js';
import { addTerm } from '../../knowledge/embeddings/word-vectors.js';
import { type Cue, type CueStep, cueIndex, cueTerms } from '../../knowledge/topics/cue-index.js';

/** One phrase of the document, and the topics that it may point to. */
export interface CueUse {
  cues: Cue[];
  terms: string[];
  count: number;
  /** How many terms stand before its first use. */
  first: number;
}

export interface TopicWording {
  /** The sum of the terms' vectors, each weighted by `repeatWeight`. */
  sum: Float32Array;
  uses: CueUse[];
  termCount: number;
}

/** All occurrences of one way of writing a term. */
interface Form {
  token: string;
  term: string;
  /** Its lemma and its singular, where they differ from it. */
  roots: string[];
  count: number;
}

/** Ends a phrase: the list "credit, card" has no credit card. */
const BREAK: Form = { token: '', term: '', roots: [], count: 0 };
const SKIPPED_TYPES = new Set(['Person', 'URL', 'Email']);

/** A word said nine times counts thrice, or "the" would drown a long text. */
export const repeatWeight = Math.sqrt;

function formsOf(token: string, lemma: string): Form[] {
  const terms = cueTerms(token);
  if (terms.length === 0) return /^(?:[-&/]|['’][sS]?)$/.test(token) ? [] : [BREAK];
  return terms.map((term) => {
    const roots = terms.length === 1 && lemma !== term ? [lemma] : [];
    if (term.length > 3 && term.endsWith('s') && !term.endsWith('ss'))
      roots.push(term.slice(0, -1));
    return { token, term, roots, count: 0 };
  });
}

/** Prefers the term as written, then a root: "goal" for "goals", though "goals against" is known. */
function advance({ next }: CueStep, { term, roots }: Form, mustEnd: boolean): CueStep | undefined {
  let step = next?.get(term);
  for (let i = 0; i < roots.length && (!step || (mustEnd && step.cues.length === 0)); i++) {
    step = next?.get(roots[i]!);
  }
  return step;
}

/** Counts the longest cue at each place, so that "credit card" is not also "credit". */
function findCueUses(forms: Form[], isCaseless: boolean): CueUse[] {
  const uses = new Map<CueStep, CueUse>();
  const root = cueIndex();
  for (let from = 0, to = 1; from < forms.length; from = to++) {
    let longest: CueStep | undefined;
    let step: CueStep | undefined = root;
    for (let at = from; step?.next && at < forms.length; at++) {
      const end = advance(step, forms[at]!, true);
      if (end?.cues.length) [longest, to] = [end, at + 1];
      step = advance(step, forms[at]!, false);
    }
    if (!longest) continue;
    const { token } = forms[from]!;
    const anyCase = isCaseless && token.length > 2;
    const cues = longest.cues.filter(({ capitals }) => anyCase || token.startsWith(capitals));
    if (cues.length === 0) continue;
    const use = uses.get(longest);
    if (use) use.count++;
    else
      uses.set(longest, {
        cues,
        terms: forms.slice(from, to).map((f) => f.term),
        count: 1,
        first: from,
      });
  }
  return [...uses.values()];
}

/** Reads a document's meaning and its cue words. */
export function readTopicWording(doc: With<'entities'>, dateline?: WordRange): TopicWording {
  const { text, words, entities } = doc;
  // Mr Baker has nothing to do with baking, nor an address with what it spells.
  const isSkipped = new Uint8Array(words.length);
  for (const { from, to, types, title } of entities) {
    if (!title && types.some((type) => SKIPPED_TYPES.has(type))) isSkipped.fill(1, from, to);
  }
  if (dateline) isSkipped.fill(1, dateline.from, dateline.to);
  const byToken = new Map<string, Form[]>();
  const sequence: Form[] = [];
  for (let position = 0; position < words.length; position++) {
    if (isSkipped[position]) {
      sequence.push(BREAK);
      continue;
    }
    const { token, lemma } = words[position]!;
    let forms = byToken.get(token);
    if (!forms) {
      forms = formsOf(token, lemma);
      byToken.set(token, forms);
    }
    for (const form of forms) {
      if (form !== BREAK) form.count++;
      sequence.push(form);
    }
  }
  const sum = zeroVector();
  let termCount = 0;
  for (const forms of byToken.values()) {
    for (const { term, count } of forms) {
      if (count > 0) addTerm(sum, term, repeatWeight(count));
      termCount += count;
    }
  }
  return { sum, uses: findCueUses(sequence, !/[A-Z]/.test(text.slice(1))), termCount };
}
