import type { Phrase, Statement } from '../../document/events.js';
import type { With, WordRange } from '../../document/types.js';
import { eventWords } from '../events/lexicon.js';
import { phraseIn } from '../events/phrase.js';
import { isIn, understoodSubject } from '../events/slots.js';
import { agentOf, isPassive } from '../tree/participants.js';
import {
  childOf,
  childrenOf,
  is,
  isNominal,
  type Node,
  phraseOf,
  readSentences,
} from '../tree/tree.js';
import { findQuoted, gapBefore, type Quoted } from './quoted.js';

/** A word that reports speech, with whoever speaks. */
interface Report {
  cue: Node;
  speaker: Phrase;
  /** It is a verb such as "say", and not one such as "call", which reports only quoted words. */
  isSaying: boolean;
}

/** A quotation with fewer words, and no verb of speech above it, is a title or a term. */
const LEAST_FREE_WORDS = 3;

/** In steps up the tree. From further away, a verb such as "blame" yields to a "said" above it. */
const CLOSE_STEPS = 2;

function speakerOf(verb: Node, isQuoted: (node: Node) => boolean): Node | undefined {
  const isOutside = (node: Node | undefined): node is Node =>
    node !== undefined && !isQuoted(node) && isNominal(node);
  if (isPassive(verb) && verb.lemma !== 'quote' && childOf(verb, 'aux:pass')) return agentOf(verb);
  const own = childOf(verb, 'nsubj');
  // '"…," said Tom Hale', where the parser saw an object.
  const inverted = childrenOf(verb, 'obj', 'xcomp', 'iobj').find(
    ({ position }) => position > verb.position,
  );
  const followsQuote =
    verb.children.some((child) => child.position < verb.position && isQuoted(child)) ||
    is(verb, 'parataxis');
  const subject = understoodSubject(verb);
  return [
    own && subject,
    !own && followsQuote && /^VB[DZ]$/.test(verb.tag) ? inverted : undefined,
    subject,
    inverted,
  ].find(isOutside);
}

function reportAt(node: Node, isQuoted: (node: Node) => boolean): Report | undefined {
  if (isQuoted(node)) return undefined;
  if (childOf(node, 'case')?.lemma.startsWith('accord'))
    return { cue: node, speaker: phraseIn(node, node), isSaying: true };
  const { saying, wording } = eventWords();
  const isSaying = isIn(saying, node) || saying.has(node.lemma);
  if (node.upos !== 'VERB' || !(isSaying || wording.has(node.lemma))) return undefined;
  const speaker = speakerOf(node, isQuoted);
  return speaker && { cue: node, speaker: phraseIn(speaker, node), isSaying };
}

/** What a report gives in the writer's own words: "said that…", "…, she said", "according to". */
function reportedBy({ cue }: Report): WordRange | undefined {
  const isAside = cue.upos !== 'VERB' || (is(cue, 'parataxis') && !childOf(cue, 'ccomp'));
  let clause = isAside ? cue.head : childOf(cue, 'ccomp');
  if (isAside)
    while (clause?.head && is(clause, 'nmod', 'obl', 'obj', 'xcomp', 'appos')) clause = clause.head;
  if (!clause) return undefined;
  const all = phraseOf(
    clause,
    (child) => child !== cue && !(is(child, 'mark') && child.lemma === 'that'),
  );
  const aside = new Set(isAside ? phraseOf(cue) : []);
  const positions = all.filter((at) => !aside.has(at));
  return positions.length > 0 ? { from: positions[0]!, to: positions.at(-1)! + 1 } : undefined;
}

class Attribution {
  readonly #quoteAt: Int32Array;
  readonly #sentenceAt: Int32Array;
  readonly #nodes: Node[];
  /** By sentence. */
  readonly reports: Report[][];

  constructor(
    readonly doc: With<'syntax'>,
    readonly quotes: Quoted[],
  ) {
    const numbered = (ranges: WordRange[]): Int32Array => {
      const numbers = new Int32Array(doc.words.length).fill(-1);
      for (const [number, { from, to }] of ranges.entries()) numbers.fill(number, from, to);
      return numbers;
    };
    [this.#quoteAt, this.#sentenceAt] = [numbered(quotes), numbered(doc.sentences)];
    this.#nodes = readSentences(doc, (nodes) => nodes);
    this.reports = doc.sentences.map(({ from, to }) =>
      this.#nodes.slice(from, to).flatMap((node) => reportAt(node, this.isQuoted) ?? []),
    );
  }

  isQuoted = ({ position }: { position: number }): boolean => this.#quoteAt[position]! >= 0;

  /** The speaker that a quotation's own first or last sentence gives it. */
  ownSpeaker({ from, to }: Quoted): Phrase | undefined {
    const sentences = new Set([this.#sentenceAt[from]!, this.#sentenceAt[to - 1]!]);
    // '"Why?" he asked' may have been cut in two.
    const next = this.#sentenceAt[to + 1] ?? -1;
    const isTag =
      !gapBefore(this.doc, to + 1).includes('\n') &&
      /^[?!,]/.test(this.doc.words.token(to - 1)) &&
      this.reports[next]?.some(({ cue }) => !cue.head && !childOf(cue, 'ccomp'));
    if (isTag || /^\p{Ll}/u.test(this.doc.words.token(to + 1))) sentences.add(next);
    const reports = [...sentences].flatMap((sentence) => this.reports[sentence]!);
    const top = this.#nodes.slice(from, to).find(({ head }) => head && !this.isQuoted(head));
    const above: Node[] = [];
    for (let node = top?.head; node; node = node.head) above.push(node);
    const governing = above.flatMap((node) => reports.find(({ cue }) => cue === node) ?? []);
    const [first] = governing;
    if (
      this.#isTitle(from, to) &&
      !(first?.isSaying && first.cue === above[0] && is(top!, 'ccomp', 'obj'))
    )
      return undefined;
    const isClose =
      first &&
      above.indexOf(first.cue) < CLOSE_STEPS &&
      !eventWords().thinking.has(first.cue.lemma);
    const report = isClose ? first : (governing.find(({ isSaying }) => isSaying) ?? first);
    if (report) return report.speaker;
    const distance = ({ cue: { position }, isSaying }: Report): number =>
      Math.max(from - position, position - to) + (isSaying ? 0 : this.doc.words.length);
    const [nearest] = reports.sort((a, b) => distance(a) - distance(b));
    return nearest && to - from >= LEAST_FREE_WORDS ? nearest.speaker : undefined;
  }

  #isTitle(from: number, to: number): boolean {
    const long = this.doc.words.tokens(from, to).filter((token) => /^\p{L}{4}/u.test(token));
    return long.length > 0 && long.every((token) => /^\p{Lu}\p{Ll}/u.test(token));
  }

  /** The name after a dash, as under an epigraph. */
  signedBy({ to }: Quoted): Phrase | undefined {
    const isName = (at: number): boolean =>
      this.#nodes[at]?.upos === 'PROPN' && !gapBefore(this.doc, at).includes('\n');
    if (!/^[—–―-]+$/.test(this.doc.words.token(to + 1)) || !isName(to + 2)) return undefined;
    let end = to + 3;
    while (isName(end)) end++;
    const isLast =
      gapBefore(this.doc, end).includes('\n') || /^[,.(]$/.test(this.doc.words.token(end));
    return isLast ? { from: to + 2, to: end, head: to + 2 } : undefined;
  }

  /** Whether a quotation is whole sentences, with no words of the writer's round it. */
  standsAlone({ from, to }: Quoted): boolean {
    const first = this.doc.sentences[this.#sentenceAt[from]!]!;
    const starts = from - first.from <= 1 || this.doc.words.token(from - 2) === ':';
    return (
      starts &&
      to - from >= LEAST_FREE_WORDS &&
      (/^[.?!…]/.test(this.doc.words.token(to - 1)) ||
        this.doc.sentences[this.#sentenceAt[to - 1]!]!.to - to <= 2)
    );
  }

  /** The speaker of the sentence that leads into a quotation, or else of the one after it. */
  nearbySpeaker({ from, to }: Quoted, previous: Statement | undefined): Phrase | undefined {
    const { doc } = this;
    const before = this.#sentenceAt[from - 2] ?? -1;
    if (previous && previous.to >= from - 2) return previous.speaker;
    const lead =
      this.reports[before]?.find(({ isSaying }) => isSaying) ?? this.reports[before]?.[0];
    if (previous && this.#sentenceAt[previous.to - 1] === before) return previous.speaker;
    if (lead) return lead.speaker;
    const root = this.#nodes
      .slice(doc.sentences[before]?.from ?? 0, Math.max(from - 1, 0))
      .find(({ head }) => !head);
    const subject = root && childOf(root, 'nsubj');
    const isSomebody = subject && (subject.upos === 'PROPN' || /^s?he$/.test(subject.lemma));
    if (
      isSomebody &&
      (doc.words.token(from - 2) === ':' || !gapBefore(doc, from - 1).includes('\n'))
    )
      return phraseIn(subject, root);
    const after = gapBefore(doc, to + 1).includes('\n')
      ? undefined
      : this.reports[this.#sentenceAt[to + 1]!];
    return after?.find(({ isSaying }) => isSaying)?.speaker;
  }
}

/** Quotations and reported speech that have a speaker, in order. */
export function findStatements(doc: With<'syntax'>): Statement[] {
  const quotes = findQuoted(doc);
  const attribution = new Attribution(doc, quotes);
  const own = quotes.map((quote) => attribution.signedBy(quote) ?? attribution.ownSpeaker(quote));
  // The speaker of several paragraphs may be named only in the last.
  for (let at = quotes.length - 1; at > 0; at--) if (quotes[at]!.runsOn) own[at - 1] ??= own[at];
  const quoted: Statement[] = [];
  for (const [at, quote] of quotes.entries()) {
    const speaker =
      own[at] ??
      (attribution.standsAlone(quote)
        ? attribution.nearbySpeaker(quote, quoted.at(-1))
        : undefined);
    if (speaker) quoted.push({ from: quote.from, to: quote.to, isQuoted: true, speaker });
  }
  const reported = attribution.reports.flat().flatMap((report): Statement[] => {
    const range = report.isSaying ? reportedBy(report) : undefined;
    const isOwnWords =
      range &&
      !(
        attribution.isQuoted({ position: range.from }) ||
        (attribution.isQuoted({ position: range.from + 1 }) &&
          attribution.isQuoted({ position: range.to - 2 }))
      );
    return isOwnWords ? [{ ...range, isQuoted: false, speaker: report.speaker }] : [];
  });
  return [...quoted, ...reported].sort((a, b) => a.from - b.from);
}
