/**
 * A stored corpus against fresh runs, through the library with one worker, by the clock.
 * HORNBOOK_BENCH_TEXT may name JSON lines with a `text` each, which are used in turn. The large
 * corpora are filled with copies of the stored documents, since annotating them would take an hour.
 */
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { toStore } from '../src/corpus/kept.js';
import { decode } from '../src/document/stored-form.js';
import type * as Hornbook from '../src/index.js';
import { openCorpora } from '../src/store/corpora/open.js';
import { importBuilt } from './built.js';
import type { Figure } from './figure.js';
import { articleFor, benchRules } from './inputs.js';
import { workerOf } from './servers.js';
import { clockMs, median } from './timing.js';

const ANNOTATED = 500;
const [SMALL, LARGE] = [10_000, 100_000];
const RARE_DOCUMENTS = 10;
const COMMON_RULES =
  "acts(Name, Verb) :- entity_type(Name, 'Agent'), head(Name, W), dep(W, Verb, nsubj).";
const RARE_RULES = "rare(E) :- lemma(W, quokka), entity_type(E, 'Agent'), same_sentence(W, E).";

function texts(): string[] {
  const path = process.env.HORNBOOK_BENCH_TEXT;
  const lines = path?.endsWith('.jsonl')
    ? readFileSync(path, 'utf8').trim().split('\n')
    : undefined;
  return Array.from({ length: ANNOTATED }, (_, at) =>
    lines ? JSON.parse(lines[at % lines.length]!).text : articleFor(at).text,
  );
}

/** Fills the corpus up with copies of its first documents. */
async function growTo(size: number, data: string): Promise<void> {
  const store = await openCorpora(data);
  const { key, documents } = (await store.find('default', 'news'))!;
  const originals = [];
  for (const head of await store.heads(key, { after: 0, limit: ANNOTATED }))
    originals.push(toStore(head, decode((await store.byNumber(key, head.number))!.body)));
  for (let have = documents; have < size; have += ANNOTATED) {
    const first = await store.reserve(ANNOTATED);
    const some = originals.slice(0, size - have);
    await store.put(
      key,
      some.map((each, at) => ({ ...each, id: `copy ${first + at}`, number: first + at })),
    );
  }
  await store.close();
}

export async function run(data: string): Promise<Figure[]> {
  const { createAnalyzer } = await importBuilt<typeof Hornbook>('index.js');
  const start = () => createAnalyzer({ data, workers: 1 });
  const documents = texts().map((text, at) => ({ id: `${at}`, text, language: 'eng' as const }));
  const rules = COMMON_RULES;
  let analyzer = await start();
  const freshMs = (request: object, some = documents): Promise<number> =>
    clockMs(() =>
      Promise.all(
        some.map(({ id: _, ...document }) => analyzer.analyze({ ...document, ...request })),
      ),
    );
  async function queryMs(text: string, rounds: number): Promise<number> {
    const times: number[] = [];
    for (let round = 0; round <= rounds; round++) {
      const query = () => analyzer.corpus('news').query({ rules: text }, { onDocument() {} });
      times.push(
        await clockMs(
          async () => (await query()).ok || Promise.reject(new Error('The query failed.')),
        ),
      );
    }
    return median(times.slice(1));
  }
  /** Of a new worker, after a query that reads every document. */
  async function megabytes(): Promise<number> {
    await analyzer.close();
    analyzer = await start();
    await queryMs('r :- not lemma(the).', 0);
    return workerOf(process.pid).megabytes;
  }

  await freshMs({ rules }, documents.slice(0, 100));
  const fresh = await freshMs({ rules });
  const freshLayers = await freshMs({ rules: "r :- entity_type(_, 'Agent')." });
  const adding = await clockMs(() => analyzer.corpus('news').add(documents));
  const common = await queryMs(rules, 3);
  const five = await queryMs(benchRules('tree.pl'), 1);
  await (await openCorpora(data)).list().then(async () => (await openCorpora(data)).close());
  const textBytes = documents.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
  const size = statSync(join(data, 'corpora.db')).size / textBytes;

  const rare = documents
    .slice(0, RARE_DOCUMENTS)
    .map(({ text }, at) => ({ id: `rare ${at}`, text: `Maria Gomez saw a quokka.\n\n${text}` }));
  await analyzer.corpus('news').add(rare);
  const memoryAtFirst = await megabytes();
  await growTo(10 * ANNOTATED, data);
  const memoryAtTenfold = await megabytes();
  await growTo(SMALL, data);
  const amongSmall = await queryMs(RARE_RULES, 15);
  await growTo(LARGE, data);
  const amongLarge = await queryMs(RARE_RULES, 15);
  await analyzer.close();

  return [
    { measure: 'a document has', value: textBytes / ANNOTATED, unit: 'bytes of text' },
    { measure: 'adding', value: (1000 * ANNOTATED) / adding, unit: 'documents/s' },
    { measure: '', value: adding / freshLayers, unit: 'times a fresh run', atMost: 1.3 },
    {
      measure: 'a rule over tree and names',
      value: (1000 * ANNOTATED) / common,
      unit: 'documents/s',
    },
    { measure: '', value: fresh / common, unit: 'times as fast as a fresh run', atLeast: 10 },
    { measure: 'five such rules', value: (1000 * ANNOTATED) / five, unit: 'documents/s' },
    { measure: 'a rare word among 10,000', value: amongSmall, unit: 'ms' },
    {
      measure: '',
      value: (100 * amongSmall) / ((freshLayers * SMALL) / ANNOTATED),
      unit: '% of a fresh run',
      atMost: 1,
    },
    { measure: 'among 100,000', value: amongLarge / amongSmall, unit: 'times that', atMost: 2 },
    { measure: 'size on disk', value: size, unit: 'times the text', atMost: 6 },
    {
      measure: "worker's memory at ten times the documents",
      value: memoryAtTenfold / memoryAtFirst,
      unit: 'times',
      atMost: 1.5,
    },
  ];
}
