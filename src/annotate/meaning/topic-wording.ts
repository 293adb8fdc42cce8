import type { Entity, With, WordRange } from '../../document/types.js';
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

/** Their names are not descriptions, as "Lake Placid Golf Club" and "Delta Air Lines" are. */
const FANCIFUL_TYPES = new Set(['Person', 'Product', 'Work', 'Band', 'SportsTeam', 'Settlement']);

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

/** Whether its words do not mean what they say: a Volkswagen Golf, Condoleezza Rice, Shell. */
function isFanciful({ from, to, types, title }: Entity): boolean {
  if (!title) return false;
  if (to - from === 1 && (types.includes('Agent') || types.includes('Place'))) return true;
  return types.some((type) => FANCIFUL_TYPES.has(type));
}

/**
 * Counts the longest cue at each place, so that "credit card" is not also "credit". `titles` says,
 * by index, which fanciful name a form is in. One that would mislead is taken off its count.
 */
function findCueUses(forms: Form[], titles: Map<number, string>, isCaseless: boolean): CueUse[] {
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
    const title = to - from === 1 ? titles.get(from) : undefined;
    const spelt = longest.cues.filter(({ capitals }) => anyCase || token.startsWith(capitals));
    const cues = spelt.filter(({ capitals, topic }) => !title || capitals || topic.label === title);
    if (cues.length === 0) {
      if (spelt.length > 0) forms[from]!.count--;
      continue;
    }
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
  const titleAt = new Array<string | undefined>(words.length);
  for (const { from, to, title } of entities.filter(isFanciful)) titleAt.fill(title, from, to);
  const titles = new Map<number, string>();
  const byToken = new Map<string, Form[]>();
  const sequence: Form[] = [];
  for (let position = 0; position < words.length; position++) {
    if (isSkipped[position]) {
      sequence.push(BREAK);
      continue;
    }
    const [token, lemma] = [words.token(position), words.lemma(position)];
    let forms = byToken.get(token);
    if (!forms) {
      forms = formsOf(token, lemma);
      byToken.set(token, forms);
    }
    for (const form of forms) {
      if (form !== BREAK) form.count++;
      if (titleAt[position]) titles.set(sequence.length, titleAt[position]!);
      sequence.push(form);
    }
  }
  const uses = findCueUses(sequence, titles, !/[A-Z]/.test(text.slice(1)));
  const sum = zeroVector();
  let termCount = 0;
  for (const forms of byToken.values()) {
    for (const { term, count } of forms) {
      if (count > 0) addTerm(sum, term, repeatWeight(count));
      termCount += count;
    }
  }
  return { sum, uses, termCount };
}
