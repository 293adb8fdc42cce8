// Adding and refreshing documents, in a worker.
import { createHash } from 'node:crypto';
import { type AnnotateOptions, LAYERS, startDocument } from '../annotate/layers.js';
import { decode } from '../document/stored-form.js';
import { InputError } from '../errors/input-error.js';
import { annotateOptions, languageOf, requestFaults } from '../pipeline/plan.js';
import { read } from '../pipeline/read.js';
import type { Analysis } from '../pipeline/request.js';
import type { Settings } from '../pipeline/settings.js';
import type { Corpora, IndexedDocument } from '../store/corpora/corpora.js';
import { type About, aboutOf, FIRST_LAYERS, Freshener, toStore } from './kept.js';
import type { Addition, Failure } from './results.js';

export interface NewDocument {
  id: string;
  number: number;
  request: Analysis;
}

export function failureOf(id: string, thrown: unknown): Failure {
  if (!(thrown instanceof InputError)) throw thrown;
  return { id, code: thrown.code, error: thrown.message };
}

/** All that can be read are stored together, or none is. Undefined if the corpus is gone. */
export async function addDocuments(
  store: Corpora,
  corpus: number,
  documents: NewDocument[],
  options: AnnotateOptions,
  settings: Settings,
): Promise<Addition[] | undefined> {
  const freshener = await Freshener.for(options);
  const changed: IndexedDocument[] = [];

  async function add({ id, number, request }: NewDocument): Promise<Addition> {
    const { text, blocks, ...reading } = await read(request, settings);
    const language = await languageOf(text, request);
    const [fault] = requestFaults(request, language, undefined);
    if (fault) throw fault;
    const { referenceDate } = annotateOptions(request, settings, reading);
    const digest = createHash('sha256')
      .update(JSON.stringify([text, blocks, referenceDate]))
      .digest('base64url')
      .slice(0, 22);
    const { metadata, url } = request;
    const about: About = { digest, metadata, referenceDate, url, language, reading };
    const head = { id, number, about: JSON.stringify(about) };

    const earlier = await store.byId(corpus, id);
    const kept = earlier && aboutOf(earlier).digest === digest ? readable(earlier.body) : undefined;
    if (kept && earlier!.about === head.about) return { id, outcome: 'unchanged' };
    const document =
      kept ?? (await freshener.annotate(startDocument({ text, blocks }), FIRST_LAYERS, about));
    changed.push(toStore(head, document));
    return { id, outcome: earlier ? 'replaced' : 'added', warnings: reading.warnings };
  }

  const additions: Addition[] = [];
  for (const document of documents)
    additions.push(
      await add(document).catch((thrown) => ({
        outcome: 'failed',
        ...failureOf(document.id, thrown),
      })),
    );
  return changed.length === 0 || (await store.put(corpus, changed)) ? additions : undefined;
}

/** Adding a damaged document again mends it. */
function readable(body: Uint8Array): ReturnType<typeof decode> | undefined {
  try {
    return decode(body);
  } catch {
    return undefined;
  }
}

/** Makes the stale layers of these documents again. */
export async function refreshDocuments(
  store: Corpora,
  corpus: number,
  numbers: number[],
  options: AnnotateOptions,
): Promise<{ refreshed: number; failures: Failure[] }> {
  const freshener = await Freshener.for(options);
  const failures: Failure[] = [];
  for (const number of numbers) {
    const stored = await store.byNumber(corpus, number);
    if (!stored) continue;
    try {
      const document = decode(stored.body);
      await freshener.withLayers(stored, document, [
        ...FIRST_LAYERS,
        ...LAYERS.filter((layer) => document[layer]),
      ]);
    } catch (thrown) {
      failures.push(failureOf(stored.id, thrown));
    }
  }
  if (freshener.renewed.size > 0) await store.renew(corpus, [...freshener.renewed.values()]);
  return { refreshed: freshener.renewed.size, failures };
}
