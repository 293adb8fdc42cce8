/** What references and events add to the model's tags, tree and names, in CPU time. */
import type * as Layers from '../src/annotate/layers.js';
import type { Layer } from '../src/document/types.js';
import { importBuilt } from './built.js';
import { type Figure, summarise } from './figure.js';
import { articleFor } from './inputs.js';
import { cpuMs, warmRounds } from './timing.js';

const ROUNDS = 21;

export async function run(dataFolder: string): Promise<Figure[]> {
  const { annotate, startDocument } = await importBuilt<typeof Layers>('annotate/layers.js');
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  const rounds = await warmRounds(ROUNDS, async (round) => {
    let document = startDocument(articleFor(round));
    const add = (...layers: Layer[]) =>
      cpuMs(async () => {
        document = await annotate(document, layers, options);
      });
    return {
      model: await add('syntax', 'names'),
      entities: await add('entities'),
      added: await add('references', 'events', 'statements'),
    };
  });
  const percent = (cost: (round: (typeof rounds)[number]) => number) => ({
    ...summarise(rounds.map((round) => (100 * cost(round)) / round.model)),
    unit: '%',
  });
  return [
    {
      measure: 'references, events and statements, over tags, tree and names',
      ...percent(({ added }) => added),
      atMost: 40,
    },
    {
      measure: 'the same, with the links and values that they need',
      ...percent(({ added, entities }) => added + entities),
    },
  ];
}
