/** The whole way through, by the clock: the library call, one worker process, and back. */
import model from 'wink-eng-lite-web-model';
import winkNLP from 'wink-nlp';
import { startAnalyzer } from './built.js';
import { type Figure, summarise } from './figure.js';
import { articleFor, benchRules, wordRules } from './inputs.js';
import { clockMs, warmRounds } from './timing.js';

const ROUNDS = 60;
const SLOW_ROUNDS = 5;

function phraseRule(count: number): string {
  const phrases = Array.from({ length: count - 1 }, (_, n) => `'item ${n}'`);
  return `found(S) :- mention(S, ['of the', ${phrases}]).`;
}

export async function run(): Promise<Figure[]> {
  const wink = winkNLP(model, ['sbd', 'pos']);
  const hornbook = await startAnalyzer();
  const time = (rules: string, text: string, engine: 'swi' | 'tau' = 'swi') =>
    clockMs(async () => {
      const { matched } = await hornbook.ask({ text, rules, engine });
      if (matched.length === 0) throw new Error('No rule matched.');
    });
  const five = benchRules('words.pl');
  const first = articleFor(0).text;
  const [one, thousand] = [wordRules(1, first), wordRules(1000, first)];
  const [tenPhrases, manyPhrases] = [phraseRule(10), phraseRule(100_000)];

  const words = await warmRounds(ROUNDS, async (round) => {
    const { text, words } = articleFor(round);
    return { words, wink: await clockMs(() => wink.readDoc(text)), ours: await time(five, text) };
  });
  const rules = await warmRounds(
    ROUNDS,
    async () => (await time(thousand, first)) / (await time(one, first)),
  );
  const phrases = await warmRounds(
    SLOW_ROUNDS,
    async () => (await time(manyPhrases, first)) / (await time(tenPhrases, first)),
  );
  const engines = await warmRounds(
    SLOW_ROUNDS,
    async () => (await time(five, first, 'tau')) / (await time(five, first)),
  );
  await hornbook.close();

  const unit = 'times the time';
  return [
    {
      measure: 'five word-level rules',
      ...summarise(words.map(({ words, ours }) => (1000 * words) / ours)),
      unit: 'words/s',
    },
    {
      measure: 'against bare wink-nlp',
      ...summarise(words.map(({ wink, ours }) => wink / ours)),
      unit: 'times as fast',
      atLeast: 0.25,
    },
    { measure: '1,000 rules against one', ...summarise(rules), unit, atMost: 20 },
    { measure: '100,000 phrases against 10, sending included', ...summarise(phrases), unit },
    { measure: 'the tau engine against the default', ...summarise(engines), unit },
  ];
}
