// What a worker does for the learner. Each task is short, and takes and gives plain data.
import { type AnnotateOptions, annotate, startDocument } from '../annotate/layers.js';
import { decode, encode } from '../document/stored-form.js';
import type { Document } from '../document/types.js';
import { compileCached } from '../pipeline/compile.js';
import { metadataOf, read } from '../pipeline/read.js';
import type { Analysis } from '../pipeline/request.js';
import type { Settings } from '../pipeline/settings.js';
import { RuleRun } from '../pipeline/solve.js';
import type { Source } from '../prolog/diagnostics.js';
import type { Metadata } from '../prolog/facts/facts.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { ARGUMENT_KINDS, KIND_NAMES, type KindName } from './argument-kinds.js';
import { type Bound, Describer, type Shape } from './describe.js';
import { Example, type ExampleDocument, LEARNED_LAYERS } from './example.js';
import { readOwnRules } from './own-rules.js';
import { cover, guard } from './search.js';
import { chooseSentences, likeSentences } from './sentences.js';
import type { Clause, Offsets, Table } from './table.js';

/** An annotated text, on its way between tasks. */
export interface Kept {
  text: string;
  metadata: Metadata;
  /** Its stored form, in base64. */
  stored: string;
}

export type Annotating = Omit<AnnotateOptions, 'dataFolder' | 'onLayer'>;

const open = ({ stored }: Kept): Document => decode(Buffer.from(stored, 'base64'));
const exampleOf = (kept: Kept): Example => new Example(open(kept) as ExampleDocument);

function tasksWith(settings: Settings) {
  const optionsOf = (how: Annotating): AnnotateOptions => ({ ...how, dataFolder: settings.data });
  return {
    ownRules: (sources: Source[], rule: string) => readOwnRules(sources, rule, settings.data),

    /** Annotates texts, and tells where each kind of argument stands in them. */
    async read(requests: Analysis[], how: Annotating) {
      const results: (Kept & { places: Record<KindName, Offsets[]> })[] = [];
      for (const request of requests) {
        const reading = await read(request, settings);
        const document = await annotate(startDocument(reading), LEARNED_LAYERS, optionsOf(how));
        const example = new Example(document as ExampleDocument);
        const places = KIND_NAMES.map((kind) => [
          kind,
          ARGUMENT_KINDS[kind].all(example).map((range) => example.offsetsOf(range)),
        ]);
        results.push({
          text: reading.text,
          metadata: metadataOf(reading, request),
          stored: Buffer.from(encode(document)).toString('base64'),
          places: Object.fromEntries(places),
        });
      }
      return results;
    },

    describe(shape: Shape, cases: { number: number; kept: Kept; given?: Offsets[][] }[]) {
      const describer = new Describer(shape);
      for (const { number, kept, given } of cases)
        describer.describe(number, exampleOf(kept), given);
      return describer.table;
    },

    describeMatches(
      taken: string[],
      cases: { number: number; kept: Kept; matches: { places: Offsets[]; bound: Bound[] }[] }[],
    ) {
      const describer = new Describer({ names: [], kinds: [], taken });
      for (const { number, kept, matches } of cases) {
        const example = exampleOf(kept);
        for (const { places, bound } of matches)
          describer.describeMatch(number, example, places, bound);
      }
      return describer.table;
    },

    /** Goes on with each search in turn, for about so long. */
    search(table: Table, searches: { labels: number[]; clauses: Clause[] }[], ms: number) {
      const until = performance.now() + ms;
      const results: { clauses: Clause[]; isDone: boolean }[] = [];
      for (const { labels, clauses } of searches) {
        results.push({ clauses, isDone: cover({ table, labels }, clauses, until) });
        if (performance.now() > until) break;
      }
      return results;
    },

    guard,

    async run(sources: Source[], names: string[], texts: Kept[], how: Annotating) {
      const compiled = compileCached(sources, { names, engine: 'swi' }, settings.data);
      const outputs: RuleOutput[] = [];
      for (const kept of texts) {
        const request = {
          metadata: kept.metadata,
          engine: 'swi',
          explain: false,
          offsets: 'utf16',
        } as const;
        const run = new RuleRun(compiled, request, settings);
        let [document, output] = [open(kept), undefined as RuleOutput | undefined];
        while (!output) {
          document = await annotate(document, run.layers, optionsOf(how));
          output = await run.solve(document);
        }
        outputs.push({
          ...output,
          diagnostics: output.diagnostics.filter(({ severity }) => severity === 'error'),
        });
      }
      return outputs;
    },

    likeSentences,
    chooseSentences,
  };
}

type Tasks = ReturnType<typeof tasksWith>;

export interface LearnTask {
  name: keyof Tasks;
  args: unknown[];
}

/** Has a worker do a task. */
export type RunTask = <Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

export async function doTask({ name, args }: LearnTask, settings: Settings): Promise<unknown> {
  return (tasksWith(settings)[name] as (...given: unknown[]) => unknown)(...args);
}
