/** Ten times the text, or the rules, against once. Each size has a fresh server. Needs `ps`. */
import { type Figure, summarise } from './figure.js';
import { articleFor, benchRules, wordRules } from './inputs.js';
import { startHornbook, workerOf } from './servers.js';
import { clockMs, warmRounds } from './timing.js';

const ROUNDS = 15;

export async function run(): Promise<Figure[]> {
  const { text } = articleFor(0);
  const times = (count: number): string => Array(count).fill(text).join('\n\n');
  const [words, tree] = [benchRules('words.pl'), benchRules('tree.pl')];
  const growing: Record<string, (factor: number) => object> = {
    'the text, word-level rules': (factor) => ({ text: times(factor), rules: words }),
    'the text, tags, tree and names': (factor) => ({ text: times(factor), rules: tree }),
    'the rules, from 300': (factor) => ({ text, rules: wordRules(300 * factor, text) }),
  };
  const figures: Figure[] = [];
  for (const [name, bodyOf] of Object.entries(growing)) {
    const [small, large] = [await startHornbook(), await startHornbook()];
    const [once, tenfold] = [bodyOf(1), bodyOf(10)];
    try {
      const ratios = await warmRounds(
        ROUNDS,
        async () =>
          (await clockMs(() => large.analyze(tenfold))) /
          (await clockMs(() => small.analyze(once))),
      );
      const memory = workerOf(large.pid).megabytes / workerOf(small.pid).megabytes;
      figures.push(
        { measure: `ten times ${name}`, ...summarise(ratios), unit: 'times the time', atMost: 12 },
        { measure: '', value: memory, unit: "times the worker's memory", atMost: 12 },
      );
    } finally {
      await Promise.all([small.stop(), large.stop()]);
    }
  }
  return figures;
}
