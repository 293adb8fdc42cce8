/** The model alone, from raw text to tags, tree and names, in CPU time. */
import { loadModel, type Model } from '../src/annotate/model/model.js';
import { predictWith } from '../src/annotate/model/predict.js';
import { nativeRuntime, webAssemblyRuntime } from '../src/annotate/model/runtime.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { type Figure, summarise } from './figure.js';
import { articleFor } from './inputs.js';
import { cpuMs, warmRounds } from './timing.js';

const ROUNDS = 11;

function unpunctuated(text: string, length: number): string {
  const words = text.toLowerCase().match(/[a-z]+/g)!;
  return Array.from({ length }, (_, i) => words[i % words.length]).join(' ');
}

export async function run(): Promise<Figure[]> {
  const native = await loadModel(await nativeRuntime());
  const webAssembly = await loadModel(await webAssemblyRuntime());
  const annotate = (model: Model, text: string) => cpuMs(() => predictWith(model, tokenise(text)));
  const rounds = await warmRounds(ROUNDS, async (round) => {
    const { text, words } = articleFor(round);
    return {
      words,
      native: await annotate(native, text),
      webAssembly: await annotate(webAssembly, text),
      short: await annotate(native, unpunctuated(text, 500)),
      long: await annotate(native, unpunctuated(text, 5000)),
    };
  });
  const speed = (runtime: 'native' | 'webAssembly') => ({
    ...summarise(rounds.map((round) => (1000 * round.words) / round[runtime])),
    unit: 'words/s',
  });
  return [
    { measure: 'the native runtime', ...speed('native') },
    { measure: 'WebAssembly', ...speed('webAssembly') },
    {
      measure: 'time a word without punctuation, 5,000 words against 500',
      ...summarise(rounds.map(({ long, short }) => long / 10 / short)),
      unit: 'ratio',
      atMost: 1.3,
    },
  ];
}
