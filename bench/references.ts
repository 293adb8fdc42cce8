/** What resolving references adds to tags, tree and names, in CPU time. */
import { annotate, startDocument } from '../src/annotate/layers.js';
import { type Figure, summarise } from './figure.js';
import { articleFor } from './inputs.js';
import { cpuMs, warmRounds } from './timing.js';

const ROUNDS = 21;
const LONGER = 20;

export async function run(dataFolder: string): Promise<Figure[]> {
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  const measure = async (text: string) => {
    let document = startDocument({ text });
    const before = await cpuMs(async () => {
      document = await annotate(document, ['syntax', 'entities'], options);
    });
    return {
      before,
      document,
      own: await cpuMs(() => annotate(document, ['references'], options)),
    };
  };
  const rounds = await warmRounds(ROUNDS, (round) => measure(articleFor(round).text));
  const { text } = articleFor(0);
  const [short, long] = [await measure(text), await measure(`${text}\n\n`.repeat(LONGER))];
  const growth = await warmRounds(3, async () => {
    const once = await cpuMs(() => annotate(long.document, ['references'], options));
    const inParts = await cpuMs(async () => {
      for (let part = 0; part < LONGER; part++)
        await annotate(short.document, ['references'], options);
    });
    return once / inParts;
  });
  return [
    {
      measure: 'references, as a share of tags, tree and names',
      ...summarise(rounds.map(({ before, own }) => own / before)),
      unit: 'ratio',
      atMost: 0.25,
    },
    {
      measure: `time a word in a text ${LONGER} times as long`,
      ...summarise(growth),
      unit: 'ratio',
      atMost: 1.5,
    },
  ];
}
