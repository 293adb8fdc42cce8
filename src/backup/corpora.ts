// A corpus in a backup: its name, and then each document with all its layers. The index is made anew.
import { toStore } from '../corpus/kept.js';
import { decode } from '../document/stored-form.js';
import type { Corpora, IndexedDocument } from '../store/corpora/corpora.js';
import type { Unit } from './format.js';

const AT_ONCE = 200;
const BYTES_AT_ONCE = 2 ** 23;

export type CorpusUnit = Unit & { kind: 'corpus' | 'document' };

export async function* corpusUnits(corpora: Corpora): AsyncGenerator<CorpusUnit> {
  for (const { key, owner, name } of await corpora.list()) {
    yield { kind: 'corpus', head: { owner, name }, members: [] };
    for (let after = 0, isLast = false; !isLast; ) {
      const heads = await corpora.heads(key, { after, limit: AT_ONCE });
      for (const { number } of heads) {
        after = number;
        const stored = await corpora.byNumber(key, number);
        if (!stored) continue;
        const head = {
          id: stored.id,
          about: stored.about,
          body: Buffer.from(stored.body).toString('base64'),
        };
        yield { kind: 'document', head, members: [] };
      }
      isLast = heads.length < AT_ONCE;
    }
  }
}

/** Throws if the document could not be stored. */
export function restored({
  id,
  about,
  body,
}: (Unit & { kind: 'document' })['head']): IndexedDocument {
  return toStore({ number: 0, id, about }, decode(Buffer.from(body, 'base64')));
}

/** Takes a backup's corpora unit by unit, and stores their documents some at a time. */
export class CorpusWriter {
  #corpus = 0;
  #waiting: IndexedDocument[] = [];
  #bytes = 0;

  constructor(private readonly corpora: Corpora) {}

  async write({ kind, head }: CorpusUnit): Promise<void> {
    if (kind === 'document') {
      this.#waiting.push(restored(head));
      this.#bytes += head.body.length;
      if (this.#waiting.length === AT_ONCE || this.#bytes > BYTES_AT_ONCE) await this.flush();
      return;
    }
    await this.flush();
    const earlier = await this.corpora.find(head.owner, head.name);
    if (earlier) await this.corpora.drop(earlier.key);
    while (earlier && (await this.corpora.sweep()));
    this.#corpus = (await this.corpora.create(head.owner, head.name)).key;
  }

  async flush(): Promise<void> {
    const documents = this.#waiting;
    [this.#waiting, this.#bytes] = [[], 0];
    if (documents.length === 0) return;
    const first = await this.corpora.reserve(documents.length);
    await this.corpora.put(
      this.#corpus,
      documents.map((document, at) => ({ ...document, number: first + at })),
    );
  }
}
