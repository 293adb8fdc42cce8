import type { References, Referent } from '../../document/references.js';
import type { With, WordRange } from '../../document/types.js';
import type { Chain } from './chain.js';
import { findPhrases } from './phrases.js';
import { resolve } from './resolve.js';
import { evidenceOf, salienceOf } from './salience.js';
import { Scorer } from './scorer.js';
import { joinSpeakers } from './speakers.js';
import { readTraits, type Traits } from './traits.js';
import { shippedWeights, type Weights } from './weights.js';

/** A phrase joins a chain only if that is at least so likely. */
const LEAST_FOR_PRONOUN = 0.3;
const LEAST_FOR_NOUN = 0.4;

export type Resolvable = With<'syntax' | 'links' | 'values'>;

export function findChains(doc: Resolvable, weights = shippedWeights()): Map<Traits, Chain> {
  const scorer = new Scorer(doc, weights);
  return resolve(readTraits(findPhrases(doc), doc), (phrase, candidates) => {
    if (candidates.length === 0) return undefined;
    const joins = scorer.weigh(phrase, candidates).options.slice(1);
    const best = joins.reduce((a, b) => (b.probability > a.probability ? b : a));
    return best.probability >= (phrase.family ? LEAST_FOR_PRONOUN : LEAST_FOR_NOUN)
      ? best.chain
      : undefined;
  });
}

/** The longest mention of the name, and of those the first. */
function fullestName({ members }: Chain, { words }: Resolvable): WordRange | undefined {
  const length = ({ from, to }: WordRange) => words.end(to - 1) - words.start(from);
  let fullest: WordRange | undefined;
  for (const { name } of members)
    if (name && (!fullest || length(name) > length(fullest))) fullest = name;
  return fullest && { from: fullest.from, to: fullest.to };
}

/** The mentions of a document, and what each stands for. */
export function findReferences(
  doc: Resolvable & With<'statements'>,
  weights?: Weights,
): References {
  const chainOf = findChains(doc, weights);
  joinSpeakers(chainOf, doc.statements);
  const chains = [...new Set(chainOf.values())];
  const numbers = new Map(chains.map((chain, number) => [chain, number]));
  const evidence = evidenceOf(chains, doc.sentences.length);
  const referents = chains.map((chain, at): Referent => {
    const name = fullestName(chain, doc);
    return {
      ...(name && { name }),
      salience: Math.round(1000 * salienceOf(evidence[at]!)) / 1000,
    };
  });
  const mentions = [...chainOf]
    .map(([{ from, to, head }, chain]) => ({ from, to, head, referent: numbers.get(chain)! }))
    .sort((a, b) => a.head - b.head);
  return { mentions, referents };
}
