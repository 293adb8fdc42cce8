/** What 100 stored rules cost beside annotating, in one process and in CPU time. */
import type * as Layers from '../src/annotate/layers.js';
import type * as Tokenise from '../src/annotate/words/tokenise.js';
import type * as Cache from '../src/pipeline/compile.js';
import { SERVICES } from '../src/pipeline/services.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import type * as Solve from '../src/prolog/solve/solve.js';
import { importBuilt } from './built.js';
import { type Figure, summarise } from './figure.js';
import { articleFor, benchRules } from './inputs.js';
import { cpuMs, warmRounds } from './timing.js';

const ROUNDS = 60;
const VERBS = 'say have make take use give find buy include see'.split(' ');
const NOUNS = 'year people time company city work state part day group'.split(' ');

export async function run(): Promise<Figure[]> {
  const { annotate } = await importBuilt<typeof Layers>('annotate/layers.js');
  const { tokenise } = await importBuilt<typeof Tokenise>('annotate/words/tokenise.js');
  const { compileCached } = await importBuilt<typeof Cache>('pipeline/compile.js');
  const { solve } = await importBuilt<typeof Solve>('prolog/solve/solve.js');
  const { data, maxMatches, maxPrintedBytes } = analyzerSettings.parse({});
  const options = { dataFolder: data, dictionaries: [], classifiers: [] };
  const limits = { timeMs: 60_000, memoryMb: 500, maxMatches, maxPrintedBytes };
  const template = benchRules('stored.pl.template');
  const text = VERBS.map((verb, n) =>
    template.replaceAll('VERB', verb).replaceAll('NOUN', NOUNS[n]!),
  ).join('');
  const compile = () => compileCached([{ name: 'stored', text }], { engine: 'swi' }, data);
  const { layers } = compile().needs;

  const rounds = await warmRounds(ROUNDS, async (round) => {
    let document!: Awaited<ReturnType<typeof annotate>>;
    let matches = 0;
    const annotating = await cpuMs(async () => {
      document = await annotate(tokenise(articleFor(round).text), ['syntax', 'names'], options);
    });
    document = await annotate(document, layers, options);
    const solving = await cpuMs(async () => {
      const source = { document, layers, metadata: {}, language: 'eng', services: SERVICES };
      const how = { engine: 'swi', explain: false, limits, spentMs: 0 } as const;
      const results = Object.values((await solve(compile(), source, how)).rules);
      if (results.filter(({ status }) => status === 'ok').length !== 100)
        throw new Error('Not all 100 rules finished.');
      matches = results.flatMap((result) => result.matches).length;
    });
    return { annotating, solving, matches };
  });
  return [
    { measure: '100 rules', ...summarise(rounds.map(({ solving }) => solving)), unit: 'ms' },
    { measure: 'they find', ...summarise(rounds.map(({ matches }) => matches)), unit: 'matches' },
    {
      measure: 'against annotating with tags, tree and names',
      ...summarise(rounds.map(({ solving, annotating }) => (100 * solving) / annotating)),
      unit: '%',
      atMost: 40,
    },
  ];
}
