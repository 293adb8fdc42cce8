import type { Section } from '../../document/sections.js';
import type { Annotations, Cue, Document, Layer, Scopes, With } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import type { Term } from '../terms.js';

export type Metadata = Record<string, MetadataValue | MetadataValue[]>;
type MetadataValue = string | number | boolean | null;

/** Pure functions that the pipeline hands in, so that this folder knows no annotator. */
export interface Services {
  similarity(a: string, b: string): number;
  sentiment(words: Words, positions: number[]): number;
  scopes(document: With<'syntax'>, extraCues: Cue[], sections: () => Section[]): Scopes;
}

/** Ends a run that needs a layer which nobody foresaw. The caller computes it and starts again. */
export class MissingLayer extends Error {
  /** How much of the rules' time that run had used. */
  afterMs = 0;

  constructor(readonly layer: Layer) {
    super(`The layer ${layer} has not been computed.`);
  }
}

export interface FactSource {
  document: Document;
  /** What the rules may see. An extractor's layers stay out, so that they change no rule's result. */
  layers: ReadonlySet<Layer>;
  /** By rule, its own layers. It is filled as they run, and kept when they start again. */
  reached?: Map<string, Set<Layer>>;
  metadata: Metadata;
  language: string;
  services: Services;
}

/** Gives the layers that one rule reaches. The set is the same in every try, and may grow. */
export type RuleReach = () => Set<Layer>;

/** All that one run can know. Facts are looked up here on demand, not asserted into the engine. */
export class Facts {
  readonly document: Document;
  readonly #cache = new Map<unknown, unknown>();
  #ruleCache = new Map<unknown, unknown>();
  #rule: RuleReach = () => new Set();
  #hasRanged = false;

  constructor(
    readonly source: FactSource,
    readonly phraseLists: string[][],
    readonly knownHeadings: Term[][] = [],
  ) {
    this.document = source.document;
  }

  layer<L extends Layer>(layer: L): Annotations[L] {
    if (!this.source.layers.has(layer)) throw new MissingLayer(layer);
    return (this.document as Partial<Annotations>)[layer] as Annotations[L];
  }

  startRule(rule: RuleReach): void {
    this.#rule = rule;
    this.#hasRanged = false;
    if (this.#ruleCache.size > 0) this.#ruleCache = new Map();
  }

  /** The layers over which an unbound `A` ranges in the running rule. */
  rangedLayers(): ReadonlySet<Layer> {
    this.#hasRanged = true;
    return this.#rule();
  }

  /** For a goal built at run time. If the rule has ranged without this layer, it must start again. */
  reach(layer: Layer): void {
    const layers = this.#rule();
    if (layers.has(layer)) return;
    layers.add(layer);
    if (this.#hasRanged || !this.source.layers.has(layer)) throw new MissingLayer(layer);
  }

  /** For what depends on the running rule, which no other rule may then see. */
  cachedForRule<T>(key: unknown, make: () => T): T {
    if (!this.#ruleCache.has(key)) this.#ruleCache.set(key, make());
    return this.#ruleCache.get(key) as T;
  }

  cached<T>(key: unknown, make: () => T): T {
    if (!this.#cache.has(key)) this.#cache.set(key, make());
    return this.#cache.get(key) as T;
  }

  /** The number of the sentence that holds the word. */
  sentenceAt(position: number): number | undefined {
    return this.cached('sentence numbers', () => {
      const numbers = new Int32Array(this.document.words.length);
      for (const [number, { from, to }] of this.document.sentences.entries())
        numbers.fill(number, from, to);
      return numbers;
    })[position];
  }
}
