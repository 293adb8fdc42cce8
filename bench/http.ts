/** One sentence and one cached rule over HTTP, with the default logging. */
import { type Figure, summarise } from './figure.js';
import { startHornbook, startServer } from './servers.js';
import { clockMs, median, warmRounds } from './timing.js';

const ROUNDS = 30;
const REQUESTS = 100;
const BODY = {
  text: 'The company said on Tuesday that it had agreed to buy two of its smaller rivals.',
  rules: 'purchase(W) :- lemma(W, buy).',
};

export async function run(): Promise<Figure[]> {
  const hornbook = await startHornbook();
  const bare = await startServer('bare-server.js');
  async function medianMs(server: typeof bare): Promise<number> {
    const times: number[] = [];
    while (times.length < REQUESTS) times.push(await clockMs(() => server.analyze(BODY)));
    return median(times);
  }
  try {
    const rounds = await warmRounds(ROUNDS, async () => ({
      ours: await medianMs(hornbook),
      bare: await medianMs(bare),
    }));
    return [
      { measure: 'one sentence', ...summarise(rounds.map(({ ours }) => ours)), unit: 'ms' },
      { measure: 'the bare server', ...summarise(rounds.map(({ bare }) => bare)), unit: 'ms' },
      {
        measure: 'against the bare server',
        ...summarise(rounds.map(({ ours, bare }) => ours / bare)),
        unit: 'times the time',
        atMost: 2,
      },
    ];
  } finally {
    await Promise.all([hornbook.stop(), bare.stop()]);
  }
}
