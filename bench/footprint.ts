import { type Figure, summarise } from './figure.js';
import { articleFor, benchRules } from './inputs.js';
import { startHornbook, workerOf } from './servers.js';

const STARTS = 5;
const DOCUMENTS = 100;
const WORK = {
  'word-level rules': { rules: benchRules('words.pl') },
  'tags, tree and names': { rules: benchRules('tree.pl') },
  'every extractor': {
    extractors: 'entities,topics,phrases,dependency-trees,relations,entailments,senses,spelling',
  },
};

export async function run(data: string): Promise<Figure[]> {
  async function secondsToAnswer(work: object): Promise<number> {
    const started = performance.now();
    const server = await startHornbook('--data', data);
    await server.analyze({ text: articleFor(0).text, ...work });
    const seconds = (performance.now() - started) / 1000;
    await server.stop();
    return seconds;
  }
  const figures: Figure[] = [];
  for (const [name, work] of Object.entries(WORK)) {
    const seconds: number[] = [];
    while (seconds.length < STARTS) seconds.push(await secondsToAnswer(work));
    const server = await startHornbook('--data', data);
    for (let round = 0; round < DOCUMENTS; round++)
      await server.analyze({ text: articleFor(round).text, ...work });
    figures.push(
      { measure: `${name}: start to first answer`, ...summarise(seconds), unit: 's' },
      { measure: `${name}: worker's memory`, value: workerOf(server.pid).megabytes, unit: 'MB' },
    );
    await server.stop();
  }
  return figures;
}
