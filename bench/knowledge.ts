import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Entities from '../src/annotate/entities/find-links.js';
import type * as Topics from '../src/annotate/meaning/topics.js';
import type * as Predict from '../src/annotate/model/predict.js';
import type * as Tokenise from '../src/annotate/words/tokenise.js';
import { importedBasePath } from '../src/knowledge/base/format.js';
import { nameKey } from '../src/knowledge/base/names.js';
import { BaseReader } from '../src/knowledge/base/reader.js';
import { importBuilt } from './built.js';
import type { Figure } from './figure.js';
import { madeUpTitle, newsStories } from './knowledge-samples.js';
import { median } from './timing.js';

const MILLION = 1_000_000;
/** About the size of the default base. */
const SMALL = 50_000;
const STORIES = 120;
/** The first half only bring the files' pages into memory, as in a server that has run a while. */
const BATCHES = 500;
const KEYS_PER_BATCH = 100;

const warm = (times: number[]) => median(times.slice(times.length / 2));

async function timed<Result>(times: number[], work: () => Result): Promise<Awaited<Result>> {
  const start = performance.now();
  const result = await work();
  times.push(performance.now() - start);
  return result;
}

/** Each story is new to the process, and the first half of them only warm it up. */
async function besideTheModel(dataFolder: string): Promise<Figure[]> {
  const { tokenise } = await importBuilt<typeof Tokenise>('annotate/words/tokenise.js');
  const { predict } = await importBuilt<typeof Predict>('annotate/model/predict.js');
  const { findLinks } = await importBuilt<typeof Entities>('annotate/entities/find-links.js');
  const { findTopics } = await importBuilt<typeof Topics>('annotate/meaning/topics.js');
  const times = { model: [], linking: [], topics: [] };
  for (const story of newsStories(STORIES)) {
    const words = tokenise(story);
    const doc = { ...words, ...(await timed(times.model, () => predict(words))) };
    const entities = await timed(times.linking, () =>
      findLinks({ ...doc, values: [] }, { dataFolder }),
    );
    await timed(times.topics, () => findTopics({ ...doc, entities }, { dataFolder }));
  }

  const share = (all: number[]) => (100 * warm(all)) / warm(times.model);
  return [
    { measure: "Linking, of the model's time", value: share(times.linking), unit: '%' },
    {
      measure: "Linking and topics, of the model's time",
      value: share(times.linking) + share(times.topics),
      unit: '%',
      atMost: 30,
    },
  ];
}

/** Returns the most memory that the import took, in bytes. */
function importMadeUp(dataFolder: string, count: number): number {
  const script = fileURLToPath(new URL('knowledge-import.ts', import.meta.url));
  return Number(
    execFileSync(process.execPath, ['--import', 'tsx', script, dataFolder, String(count)]),
  );
}

async function atAMillion(smallFolder: string, largeFolder: string): Promise<Figure[]> {
  const smallMemory = importMadeUp(smallFolder, SMALL);
  const importTimes: number[] = [];
  const memory = await timed(importTimes, () => importMadeUp(largeFolder, MILLION));

  const [small, large] = [smallFolder, largeFolder].map((folder, index) => ({
    base: new BaseReader(importedBasePath(folder)),
    size: index === 0 ? SMALL : MILLION,
    times: [] as number[],
  }));
  for (let batch = 0; batch < BATCHES; batch++) {
    for (const { base, size, times } of [small!, large!]) {
      const numbers = Array.from(
        { length: KEYS_PER_BATCH },
        (_, index) => batch * KEYS_PER_BATCH + index,
      );
      const keys = numbers.map((number) => nameKey(madeUpTitle((number * 7919) % size)));
      const found = await timed(times, () => base.candidates(keys));
      if (found.some((candidates) => candidates.length === 0))
        throw new Error('An imported name was not found.');
    }
  }
  return [
    { measure: 'Importing a million entities', value: median(importTimes) / 1000, unit: 's' },
    { measure: 'Memory for that import', value: memory / 1e6, unit: 'MB' },
    {
      measure: 'That memory, against an import of 50,000',
      value: memory / smallMemory,
      unit: '×',
      atMost: 1.5,
    },
    {
      measure: 'A look-up among a million entities',
      value: (1000 * warm(large!.times)) / KEYS_PER_BATCH,
      unit: 'µs',
    },
    {
      measure: 'That look-up, against one among 50,000',
      value: warm(large!.times) / warm(small!.times),
      unit: '×',
      atMost: 1.5,
    },
  ];
}

/** What linking costs, and that it does not grow with the knowledge base. */
export async function run(folder: string): Promise<Figure[]> {
  return [
    ...(await besideTheModel(folder)),
    ...(await atAMillion(join(folder, 'small'), join(folder, 'large'))),
  ];
}
