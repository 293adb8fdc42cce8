// Fits the weights of salience by logistic regression.
import type { SalientPassage } from '../../eval/references/gum-salience.js';
import type { Chain } from '../../src/annotate/references/chain.js';
import { findChains, type Resolvable } from '../../src/annotate/references/find-references.js';
import { type Evidence, evidenceOf, salienceOf } from '../../src/annotate/references/salience.js';
import type { Weights } from '../../src/annotate/references/weights.js';
import { phraseAt } from './lessons.js';

const PASSES = 20;
const RATE = 0.1;

export interface Example {
  evidence: Evidence;
  salience: number;
}

/** The resolver's own chains, each as salient as the most salient thing that it mentions. */
export function salienceExamples(
  { things }: SalientPassage,
  doc: Resolvable,
  weights: Weights,
): Example[] {
  const chainOf = findChains(doc, weights);
  const [phrases, chains] = [[...chainOf.keys()], [...new Set(chainOf.values())]];
  const labels = new Map<Chain | undefined, number>();
  for (const { mentions, salience } of things.filter((thing) => thing.salience > 0)) {
    const phrase = phraseAt(phrases, doc, mentions[0]!);
    const chain = phrase && chainOf.get(phrase);
    labels.set(chain, Math.max(salience, labels.get(chain) ?? 0));
  }
  return evidenceOf(chains, doc.sentences.length).map((evidence, at) => ({
    evidence,
    salience: labels.get(chains[at]) ?? 0,
  }));
}

export function fitSalience(examples: Example[]): Evidence {
  const names = Object.keys(examples[0]!.evidence);
  const weights = Object.fromEntries(names.map((name) => [name, 0]));
  const squares = Object.fromEntries(names.map((name) => [name, 1]));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { evidence, salience } of examples) {
      const error = salience - salienceOf(evidence, weights);
      for (const name of names) {
        const gradient = error * evidence[name]!;
        squares[name]! += gradient ** 2;
        weights[name]! += (RATE * gradient) / Math.sqrt(squares[name]!);
      }
    }
  }
  return Object.fromEntries(names.map((name) => [name, Number(weights[name]!.toFixed(3))]));
}
