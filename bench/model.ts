import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { loadModel, type Model } from '../src/annotate/model/model.js';
import { predictWith } from '../src/annotate/model/predict.js';
import { nativeRuntime, webAssemblyRuntime } from '../src/annotate/model/runtime.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { cpuMs, median } from './timing.js';

const ROUNDS = 15;
const WARM_UP = 10;

/** Every figure runs from raw text to tags, tree and names, one document at a time. */
export async function run() {
  const article = readFileSync(new URL('model-article.txt', import.meta.url), 'utf8');
  const native = await loadModel(await nativeRuntime());
  const webAssembly = await loadModel(await webAssemblyRuntime());
  const annotate = (model: Model, text: string) => cpuMs(() => predictWith(model, tokenise(text)));
  const plainWords = article.toLowerCase().match(/[a-z]+/g)!;
  const unpunctuated = (length: number) =>
    Array.from({ length }, (_, i) => plainWords[i % plainWords.length]).join(' ');

  const python = process.env.HORNBOOK_BENCH_PYTHON;
  const spacy = python ? startSpacy(python) : undefined;
  const rounds = [];
  try {
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      rounds.push({
        native: await annotate(native, article),
        spacy: (await spacy?.annotate(article)) ?? Number.NaN,
        webAssembly: await annotate(webAssembly, article),
        short: await annotate(native, unpunctuated(500)),
        long: await annotate(native, unpunctuated(5000)),
      });
    }
  } finally {
    spacy?.stop();
  }

  const timed = rounds.slice(WARM_UP);
  const { length: words } = tokenise(article).words;
  const speed = (measure: string, key: 'native' | 'webAssembly' | 'spacy') => ({
    measure,
    value: (1000 * words) / median(timed.map((round) => round[key])),
    unit: 'words/s',
  });
  const own = [
    speed('tags, tree and names', 'native'),
    speed('tags, tree and names in WebAssembly', 'webAssembly'),
    {
      measure: 'time a word without punctuation, 5,000 words against 500',
      value: median(timed.map(({ long, short }) => long / 10 / short)),
      unit: 'ratio',
      atMost: 1.3,
    },
  ];
  if (!spacy) {
    console.warn('spaCy is left out. To compare, set HORNBOOK_BENCH_PYTHON: see docs/model.md.');
    return own;
  }
  return [
    ...own,
    speed("spaCy's small pipeline", 'spacy'),
    {
      measure: "tags, tree and names, against spaCy's small pipeline",
      value: median(timed.map((round) => round.spacy / round.native)),
      unit: 'times as fast',
      atLeast: 2,
    },
  ];
}

function startSpacy(python: string) {
  const child = spawn(python, [fileURLToPath(new URL('model-spacy.py', import.meta.url))], {
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  // Either failure also ends the answers, and is reported there.
  child.on('error', () => {});
  child.stdin.on('error', () => {});
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    /** Gives the CPU milliseconds that spaCy took. */
    async annotate(text: string): Promise<number> {
      child.stdin.write(`${JSON.stringify(text)}\n`);
      const answer = await answers.next();
      if (answer.done) {
        throw new Error(`${python} could not run spaCy. Check HORNBOOK_BENCH_PYTHON.`);
      }
      return 1000 * Number(answer.value);
    },
    stop: () => child.stdin.end(),
  };
}
