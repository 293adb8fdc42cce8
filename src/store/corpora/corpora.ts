/**
 * Where corpora are kept. Both implementations pass `test/store/corpora-contract.ts`: a write is
 * all or nothing, is durable once its promise resolves, and holds up no read.
 */
export interface Corpora {
  /** Sorted by name. Without an owner, everyone's. */
  list(owner?: string): Promise<StoredCorpus[]>;
  find(owner: string, name: string): Promise<StoredCorpus | undefined>;
  /** The corpus, which is made if there is none. */
  create(owner: string, name: string): Promise<StoredCorpus>;
  /** Ends a corpus at once. Its documents stay, unseen, until they are swept. */
  drop(corpus: number): Promise<void>;
  /** Deletes some documents of dropped corpora, and says whether any may be left. */
  sweep(): Promise<boolean>;
  /** The first of so many numbers, which no document has had. */
  reserve(count: number): Promise<number>;
  /** Adds documents. One whose id is there takes its place and its number. False if the corpus is gone. */
  put(corpus: number, documents: IndexedDocument[]): Promise<boolean>;
  /** Replaces the body and the terms of those whose `about` has not changed meanwhile. */
  renew(corpus: number, documents: IndexedDocument[]): Promise<void>;
  /** Gives the ids that were there. */
  remove(corpus: number, ids: string[]): Promise<string[]>;
  byId(corpus: number, id: string): Promise<StoredDocument | undefined>;
  byNumber(corpus: number, number: number): Promise<StoredDocument | undefined>;
  /** The documents after a number, in order, without their bodies. */
  heads(corpus: number, search: Search): Promise<DocumentHead[]>;
  close(): Promise<void>;
}

export interface StoredCorpus {
  /** Never used again, even for a corpus of the same name. */
  key: number;
  owner: string;
  name: string;
  documents: number;
}

export interface DocumentHead {
  /** Gives the corpus its order. */
  number: number;
  id: string;
  /** JSON, which the store does not read. */
  about: string;
}

export interface StoredDocument extends DocumentHead {
  body: Uint8Array;
}

export interface IndexedDocument extends StoredDocument {
  /** Each from 0 to 2³¹ − 1. */
  terms: number[];
  /** What its terms were made with. A corpus has few different ones. */
  making: string;
}

/** A term that a document has, or all or any of several conditions. Any of none never holds. */
export type Filter = number | { all: Filter[] } | { any: Filter[] };

export interface Search {
  after: number;
  limit: number;
  /** Given every `making` that the corpus has at that very moment. Left out, all documents pass. */
  filter?(makings: string[]): Filter;
}

/** The filter in some language. `terms` joins plain terms, and `join` any conditions. */
export function writeFilter(
  filter: Filter,
  write: {
    terms(terms: number[], joiner: 'AND' | 'OR'): string;
    always: string;
    never: string;
  },
): string {
  if (typeof filter === 'number') return write.terms([filter], 'AND');
  const [parts, joiner] =
    'all' in filter ? [filter.all, 'AND' as const] : [filter.any, 'OR' as const];
  if (parts.length === 0) return joiner === 'AND' ? write.always : write.never;
  const terms = parts.filter((part) => typeof part === 'number');
  const others = parts
    .filter((part) => typeof part !== 'number')
    .map((part) => writeFilter(part, write));
  return `(${[...(terms.length > 0 ? [write.terms(terms, joiner)] : []), ...others].join(` ${joiner} `)})`;
}

/** How many documents one `sweep` deletes, so that it holds up other writes only briefly. */
export const SWEPT_AT_ONCE = 500;
