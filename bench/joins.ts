/**
 * The rules' CPU time on 1 MB against a tenth of it, for one-line joins, every pack and every
 * cookbook rule. HORNBOOK_BENCH_TEXTS names a folder with news.txt, contracts.txt, clinical.txt and
 * tickets.txt; where one is missing, a fixture is repeated.
 */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Layers from '../src/annotate/layers.js';
import type { Document } from '../src/document/types.js';
import type * as Compile from '../src/pipeline/compile.js';
import { programOf } from '../src/pipeline/prepare.js';
import { ruleSetLibrary } from '../src/pipeline/rule-sets/library.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import type * as Solve from '../src/pipeline/solve.js';
import { DEFAULT_OWNER } from '../src/store/store.js';
import { importBuilt } from './built.js';
import type { Figure } from './figure.js';
import { benchRules } from './inputs.js';
import { cpuMs } from './timing.js';

const MEGABYTE = 1_000_000;
const PARTS = 10;
const ROUNDS = 2;
/** Below this, a ratio says more about the collector than about the rule. */
const LEAST_MS = 100;
const FIXTURES: Record<string, string> = {
  news: 'article.txt',
  contracts: 'contract.txt',
  clinical: 'clinical-note.txt',
  tickets: 'tickets.csv',
};

const read = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

export function programs(): { name: string; kind: string; text: string }[] {
  const joins = benchRules('joins.pl').split(/\n\n/);
  const cookbook = Array.from(
    read('docs/cookbook.md').matchAll(/^```prolog\n(.*?)^```/gms),
    (block) => block[1]!,
  );
  const packs = readdirSync(new URL('../rules', import.meta.url)).filter((file) =>
    file.endsWith('.pl'),
  );
  return [
    ...[...joins, ...cookbook].map((text) => ({
      name: /^\w+(?=.*:-)/m.exec(text)![0],
      kind: 'news',
      text,
    })),
    ...packs.map((file) => {
      const name = file.slice(0, -'.pl'.length);
      return {
        name: `the pack ${name}`,
        kind: name in FIXTURES ? name : 'news',
        text: read(`rules/${file}`),
      };
    }),
  ];
}

function megabyteOf(kind: string): string {
  const given = join(process.env.HORNBOOK_BENCH_TEXTS ?? '', `${kind}.txt`);
  const text = existsSync(given) ? readFileSync(given, 'utf8') : read(`fixtures/${FIXTURES[kind]}`);
  return ''.padEnd(MEGABYTE, `${text}\n\n`);
}

export async function run(dataFolder: string): Promise<Figure[]> {
  const { annotate, startDocument } = await importBuilt<typeof Layers>('annotate/layers.js');
  const { compileCached } = await importBuilt<typeof Compile>('pipeline/compile.js');
  const { RuleRun } = await importBuilt<typeof Solve>('pipeline/solve.js');
  const { timeLimitMs } = analyzerSettings.parse({});
  const settings = analyzerSettings.parse({ data: dataFolder, timeLimitMs: 10 * timeLimitMs });
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  const request = { metadata: {}, engine: 'swi', explain: false, offsets: 'utf16' } as const;
  const context = { settings, library: ruleSetLibrary(dataFolder), owner: DEFAULT_OWNER };
  const figures: Figure[] = [];
  for (const kind of Object.keys(FIXTURES)) {
    const whole = megabyteOf(kind);
    const size = MEGABYTE / PARTS;
    const parts = Array.from({ length: PARTS }, (_, at) => whole.slice(at * size, (at + 1) * size));
    const documents: Document[] = [whole, ...parts].map((text) => startDocument({ text }));
    for (const { name, text } of programs().filter((each) => each.kind === kind)) {
      const sources = await programOf({ rules: [{ name, text }], ruleSets: [] }, context);
      const compiled = compileCached(sources!, { engine: 'swi' }, dataFolder);
      for (const [at, document] of documents.entries())
        documents[at] = await annotate(document, compiled.needs.layers, options);
      const solve = async (document: Document): Promise<void> => {
        const output = await new RuleRun(compiled, request, settings).solve(document);
        if (Object.values(output!.rules).some(({ status }) => status !== 'ok'))
          throw new Error(`${name} did not finish: ${output!.diagnostics[0]?.message}`);
      };
      let [large, small] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
      for (let round = 0; round < ROUNDS; round++) {
        let sum = 0;
        for (const part of documents.slice(1)) sum += await cpuMs(() => solve(part));
        small = Math.min(small, sum / PARTS);
        large = Math.min(large, await cpuMs(() => solve(documents[0]!)));
      }
      figures.push({
        measure: `${name}, on 1 MB`,
        value: (100 * large) / timeLimitMs,
        unit: '% of the time limit',
        atMost: 100,
      });
      if (large >= LEAST_MS)
        figures.push({
          measure: '',
          value: large / small,
          unit: 'times its time on a tenth',
          atMost: 12,
        });
    }
  }
  return figures;
}
