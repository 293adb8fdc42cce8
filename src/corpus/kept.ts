// A document as a corpus keeps it: its stored form, and beside it all else that an answer needs.
import { currentMaking, freshen } from '../annotate/freshness.js';
import type { AnnotateOptions } from '../annotate/layers.js';
import { decode, encode } from '../document/stored-form.js';
import type { Document, Layer, MadeWith } from '../document/types.js';
import type { Language } from '../pipeline/plan.js';
import type { Reading } from '../pipeline/read.js';
import type { Metadata } from '../prolog/facts/facts.js';
import type { DocumentHead, IndexedDocument, StoredDocument } from '../store/corpora/corpora.js';
import { indexOf } from './terms.js';

/** What is made when a document is added: tags, tree, names, values and links. */
export const FIRST_LAYERS: Layer[] = ['entities'];

/** It is stored, so its fields keep their meaning. The store's format covers it. */
export interface About {
  /** Of all that its layers follow from. */
  digest: string;
  /** As the caller gave it. */
  metadata: Metadata;
  referenceDate?: string;
  url?: string;
  language: Language;
  reading: Omit<Reading, 'text' | 'blocks'>;
}

export function aboutOf(head: DocumentHead): About {
  return JSON.parse(head.about);
}

export function toStore(head: DocumentHead, document: Document): IndexedDocument {
  const { metadata, reading } = aboutOf(head);
  const { number, id, about } = head;
  return {
    number,
    id,
    about,
    body: encode(document),
    ...indexOf(document, { ...reading.metadata, ...metadata }),
  };
}

/** Gives stored documents the layers that are asked for, and notes those that must be stored again. */
export class Freshener {
  readonly renewed = new Map<number, IndexedDocument>();

  private constructor(
    private readonly options: AnnotateOptions,
    readonly now: Required<MadeWith>,
  ) {}

  static async for(options: AnnotateOptions): Promise<Freshener> {
    return new Freshener(options, await currentMaking(options));
  }

  /** A document's own day is in its digest, so it never makes a layer stale. */
  annotate(
    document: Document,
    layers: Iterable<Layer>,
    { referenceDate }: About,
  ): Promise<Document> {
    const options = { ...this.options, referenceDate: referenceDate ?? this.options.referenceDate };
    return freshen(document, layers, options, this.now);
  }

  /** @param decoded What has been decoded of it so far. */
  async withLayers(stored: StoredDocument, decoded: Document, layers: Layer[]): Promise<Document> {
    const isFresh = (part: keyof MadeWith): boolean => decoded.madeWith![part] === this.now[part];
    if (isFresh('words') && layers.every((layer) => decoded[layer] && isFresh(layer)))
      return decoded;
    const whole = decode((this.renewed.get(stored.number) ?? stored).body);
    const document = await this.annotate(whole, layers, aboutOf(stored));
    if (document !== whole) this.renewed.set(stored.number, toStore(stored, document));
    return document;
  }
}
