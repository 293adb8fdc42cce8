import type { Mention, References } from '../../src/document/references.js';
import type { With, WordRange } from '../../src/document/types.js';
import type { Measure } from '../measure.js';
import { conllScore } from './conll-score.js';
import type { ChainedPassage, GapPassage, Span } from './corpora.js';
import { holdsName, type NewsPassage } from './news.js';

export type Resolved = With<'syntax' | 'references'>;
type Resolve = (text: string) => Promise<Resolved>;

const spanOf = ({ words }: With<never>, { from, to }: WordRange): Span => [
  words.start(from),
  words.end(to - 1),
];

/** The mentions whose heads lie in a span. */
function mentionsIn({ words, references }: Resolved, [start, end]: Span): Mention[] {
  return references.mentions.filter(
    ({ head }) => words.end(head) > start && words.start(head) < end,
  );
}

const MAIN = /^(?:he|him|his|she|her|its?|the\s.*\b(?:company|firm))$/is;

export async function scoreNews(passages: NewsPassage[], resolve: Resolve): Promise<Measure[]> {
  const counts = () => ({ gold: 0, found: 0, right: 0 });
  const [main, others] = [counts(), counts()];
  for (const { text, referents } of passages) {
    const doc = await resolve(text);
    for (const { names, mentions } of referents) {
      for (const [start, end] of mentions) {
        const [mention] = mentionsIn(doc, [end - 1, end]);
        const name = mention && doc.references.referents[mention.referent]!.name;
        const tally = MAIN.test(text.slice(start, end)) ? main : others;
        if (names.length > 0) tally.gold++;
        if (name) tally.found++;
        if (name && holdsName(text.slice(...spanOf(doc, name)), names)) tally.right++;
      }
    }
  }
  const percent = (part: number, whole: number) => (100 * part) / whole;
  return [
    {
      measure: 'news: he, she, it, "the company", precision',
      value: percent(main.right, main.found),
      target: 87,
    },
    {
      measure: 'news: he, she, it, "the company", recall',
      value: percent(main.right, main.gold),
      target: 82,
    },
    {
      measure: 'news: they, other descriptions, precision',
      value: percent(others.right, others.found),
    },
    {
      measure: 'news: they, other descriptions, recall',
      value: percent(others.right, others.gold),
    },
  ];
}

/** The two names are not shown to the resolver. */
export async function scoreGap(passages: GapPassage[], resolve: Resolve): Promise<Measure> {
  let [gold, found, right] = [0, 0, 0];
  for (const { text, pronoun, names } of passages) {
    const doc = await resolve(text);
    const [mention] = mentionsIn(doc, pronoun);
    for (const { span, isRight } of names) {
      const isFound = mentionsIn(doc, span).some(({ referent }) => referent === mention?.referent);
      gold += Number(isRight);
      found += Number(isFound);
      right += Number(isRight && isFound);
    }
  }
  return { measure: 'GAP, F1', value: (200 * right) / (gold + found), target: 72 };
}

/** As OntoNotes counts them: an apposition is one mention, and a chain has at least two. */
function chainsOf({ mentions, referents }: References, { syntax }: Resolved): Mention[][] {
  const chains = referents.map((): Mention[] => []);
  for (const mention of mentions) chains[mention.referent]!.push(mention);
  const isPartOf = (inner: Mention, outer: Mention) =>
    inner !== outer &&
    syntax[inner.head]!.head === outer.head &&
    syntax[inner.head]!.upos !== 'PRON' &&
    inner.from >= outer.from &&
    inner.to <= outer.to;
  return chains
    .map((chain) => chain.filter((inner) => !chain.some((outer) => isPartOf(inner, outer))))
    .filter((chain) => chain.length > 1);
}

/** A mention counts only if both of its ends are right. */
export async function scoreOntoGum(passages: ChainedPassage[], resolve: Resolve): Promise<Measure> {
  const documents = [];
  for (const { text, chains } of passages) {
    const doc = await resolve(text);
    const found = chainsOf(doc.references, doc).map((chain) =>
      chain.map((one) => String(spanOf(doc, one))),
    );
    documents.push({ gold: chains.map((chain) => chain.map(String)), found });
  }
  return { measure: 'OntoGUM, CoNLL F1', value: conllScore(documents), target: 58 };
}
