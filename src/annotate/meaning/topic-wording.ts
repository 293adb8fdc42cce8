import type { With } from '../../document/types.js';
import { normalise, zeroVector } from '../../knowledge/embeddings/embed.js';
import { addTerm } from '../../knowledge/embeddings/word-vectors.js';
import { type Cue, type CueStep, cueIndex, cueTerms } from '../../knowledge/topics/cue-index.js';

/** One phrase of the document, and the topics that it may point to. */
export interface CueUse {
  cues: Cue[];
  count: number;
  /** In terms. */
  length: number;
}

export interface TopicWording {
  meaning: Float32Array;
  uses: CueUse[];
  termCount: number;
}

/** All occurrences of one way of writing a term. */
interface Form {
  token: string;
  term: string;
  /** Its singular and its lemma, where they differ from it. */
  roots: string[];
  count: number;
}

/** Ends a phrase: in the list "credit, card" there is no credit card. */
const BREAK: Form = { token: '', term: '', roots: [], count: 0 };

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

function advance({ next }: CueStep, { term, roots }: Form): CueStep | undefined {
  let step = next?.get(term);
  for (let i = 0; !step && i < roots.length; i++) step = next?.get(roots[i]!);
  return step;
}

/** Counts the longest cue at each place, so that "credit card" is not also "credit". */
function findCueUses(forms: Form[], isCaseless: boolean): CueUse[] {
  const uses = new Map<CueStep, CueUse>();
  const root = cueIndex();
  for (let from = 0; from < forms.length; ) {
    let longest: CueStep | undefined;
    let length = 1;
    let step: CueStep | undefined = root;
    for (let at = from; step?.next && at < forms.length; at++) {
      step = advance(step, forms[at]!);
      if (!step?.cues.length) continue;
      longest = step;
      length = at - from + 1;
    }
    const { token, roots } = forms[from]!;
    from += length;
    // "wins" starts no cue of its own, and "runs" in "runs batted" is no reason to miss "run".
    if (!longest && roots.length > 0) longest = root.next!.get(roots[0]!);
    if (!longest) continue;
    const anyCase = isCaseless && token.length > 2;
    const cues = longest.cues.filter(({ capitals }) => anyCase || token.startsWith(capitals));
    if (cues.length === 0) continue;
    const use = uses.get(longest) ?? { cues, count: 0, length };
    use.count++;
    uses.set(longest, use);
  }
  return [...uses.values()];
}

/** Reads a document's meaning and its cue words, in one pass. */
export function readTopicWording({ text, words, entities }: With<'entities'>): TopicWording {
  // Mr Baker has nothing to do with baking, nor an address with what it spells.
  const isSkipped = new Uint8Array(words.length);
  for (const { from, to, types } of entities) {
    if (types.some((type) => type === 'Person' || type === 'URL' || type === 'Email')) {
      isSkipped.fill(1, from, to);
    }
  }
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
  const meaning = zeroVector();
  let termCount = 0;
  for (const forms of byToken.values()) {
    for (const { term, count } of forms) {
      // A word said nine times counts thrice, or "the" would drown a long text.
      if (count > 0) addTerm(meaning, term, Math.sqrt(count));
      termCount += count;
    }
  }
  const uses = findCueUses(sequence, !/[A-Z]/.test(text.slice(1)));
  return { meaning: normalise(meaning), uses, termCount };
}
