import type { Annotations, Cue, Document, Layer, Scopes, With } from '../../document/types.js';
import type { Words } from '../../document/words.js';
import type { Term } from '../terms.js';

export type Metadata = Record<string, MetadataValue | MetadataValue[]>;
type MetadataValue = string | number | boolean | null;

/** Pure functions that the pipeline hands in, so that this folder knows no annotator. */
export interface Services {
  similarity(a: string, b: string): number;
  sentiment(words: Words, positions: number[]): number;
  scopes(document: With<'syntax'>, extraCues: Cue[]): Scopes;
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
  metadata: Metadata;
  language: string;
  services: Services;
}

/** All that one run can know. Facts are looked up here on demand, not asserted into the engine. */
export class Facts {
  readonly document: Document;
  readonly #cache = new Map<unknown, unknown>();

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
