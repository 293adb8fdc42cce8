// Turns each kind of labelled text into judgements of what a phrase may do.
import type { ChainedPassage, GapPassage, Span } from '../../eval/references/corpora.js';
import { holdsName, type NewsPassage } from '../../eval/references/news.js';
import type { Chain } from '../../src/annotate/references/chain.js';
import type { Resolvable } from '../../src/annotate/references/find-references.js';
import { findPhrases } from '../../src/annotate/references/phrases.js';
import { readTraits, type Traits } from '../../src/annotate/references/traits.js';

/** Whether it is right to join a chain, or with none to start one. No answer if the labels do not say. */
export type Judge = (chain: Chain | undefined) => boolean | undefined;

export interface Lesson {
  doc: Resolvable;
  phrases: Traits[];
  /** None for a phrase that has no label. */
  judgeOf(phrase: Traits, candidates: Chain[]): Judge | undefined;
  /** The other phrases only follow their labels. Without it, all are learnt from. */
  teaches?(phrase: Traits): boolean;
}

/** The phrase whose head is the head of a labelled span. */
export function phraseAt(phrases: Traits[], { words }: Resolvable, [start, end]: Span) {
  const isIn = (at = -1) => at >= 0 && words.end(at) > start && words.start(at) < end;
  const heads = phrases.filter(
    ({ head, node }) => isIn(head) && isIn(node.position) && !isIn(node.head?.position),
  );
  return (
    heads.find(({ isPair }) => isPair) ?? heads.findLast(({ renames }) => !renames) ?? heads[0]
  );
}

const phrasesOf = (doc: Resolvable): Traits[] => readTraits(findPhrases(doc), doc);

/**
 * With `isComplete`, a phrase in no chain stands alone. Otherwise nothing is known of it.
 */
export function chainLesson(
  { chains }: ChainedPassage,
  doc: Resolvable,
  isComplete: boolean,
): Lesson {
  const phrases = phrasesOf(doc);
  const labels = new Map<Traits, number>();
  for (const [label, spans] of chains.entries()) {
    for (const span of spans) {
      const phrase = phraseAt(phrases, doc, span);
      if (phrase) labels.set(phrase.renames ?? phrase, label);
    }
  }
  return {
    doc,
    phrases,
    judgeOf(phrase, candidates) {
      const label = labels.get(phrase);
      if (label === undefined) return isComplete ? (chain) => !chain : undefined;
      const isRight = ({ members }: Chain) => members.some((one) => labels.get(one) === label);
      const starts = !candidates.some(isRight);
      return (chain) => {
        if (!chain) return starts;
        return isComplete || chain.members.some((one) => labels.has(one))
          ? isRight(chain)
          : undefined;
      };
    },
  };
}

export function gapLesson({ pronoun, names }: GapPassage, doc: Resolvable): Lesson {
  const phrases = phrasesOf(doc);
  const asked = phraseAt(phrases, doc, pronoun);
  const named = names.map(({ span, isRight }) => ({
    phrase: phraseAt(phrases, doc, span),
    isRight,
  }));
  const isNeither = names.every(({ isRight }) => !isRight);
  const judge: Judge = (chain) => {
    const held = named.filter(({ phrase }) => phrase && chain?.members.includes(phrase));
    return held.length > 0 ? held.some(({ isRight }) => isRight) : isNeither;
  };
  return { doc, phrases, judgeOf: (phrase) => (phrase === asked ? judge : undefined) };
}

export function newsLesson({ referents }: NewsPassage, doc: Resolvable): Lesson {
  const phrases = phrasesOf(doc);
  const { text, words } = doc;
  const labels = new Map<Traits | undefined, string[]>();
  for (const { names, mentions } of referents)
    for (const [, end] of mentions) labels.set(phraseAt(phrases, doc, [end - 1, end]), names);
  const written = ({ name, head }: Traits) =>
    name ? text.slice(words.start(name.from), words.end(name.to - 1)) : words.token(head);
  return {
    doc,
    phrases,
    judgeOf(phrase) {
      const names = labels.get(phrase);
      if (!names) return undefined;
      if (names.length === 0) return (chain) => !chain?.named;
      return (chain) =>
        chain?.members.some((one) => labels.get(one) === names || holdsName(written(one), names)) ??
        false;
    },
  };
}
