// All that touches a corpus's store is done in a worker, since even a read can take long.
import { type AnnotateOptions, LAYERS } from '../annotate/layers.js';
import { decode } from '../document/stored-form.js';
import type { Analysis } from '../pipeline/request.js';
import type { Settings } from '../pipeline/settings.js';
import type { Source } from '../prolog/diagnostics.js';
import type { Corpora } from '../store/corpora/corpora.js';
import { openCorpora } from '../store/corpora/open.js';
import { type FoundFact, solveAcross } from './across.js';
import { addDocuments, type NewDocument, refreshDocuments } from './add.js';
import { aboutOf } from './kept.js';
import type { KeptText } from './results.js';
import {
  type Candidate,
  candidatesAfter,
  checkSearch,
  type Search,
  searchDocuments,
} from './search.js';

const NUMBERS_AT_ONCE = 1000;

/** What a caller may say of how a corpus is annotated. */
export type Annotating = Pick<AnnotateOptions, 'owner' | 'dictionaries' | 'classifiers'>;

function tasksOn(store: Corpora, settings: Settings) {
  const optionsOf = (how: Annotating): AnnotateOptions => ({ ...how, dataFolder: settings.data });
  return {
    list: (owner: string) => store.list(owner),
    find: (owner: string, name: string) => store.find(owner, name),
    create: (owner: string, name: string) => store.create(owner, name),
    drop: (corpus: number) => store.drop(corpus),
    sweep: () => store.sweep(),
    reserve: (count: number) => store.reserve(count),
    remove: (corpus: number, ids: string[]) => store.remove(corpus, ids),
    async get(corpus: number, id: string): Promise<KeptText | undefined> {
      const stored = await store.byId(corpus, id);
      if (!stored) return undefined;
      const { metadata, reading, referenceDate } = aboutOf(stored);
      const { text, madeWith } = decode(stored.body, new Set());
      const layers = LAYERS.filter((layer) => madeWith![layer]);
      return { id, text, metadata: { ...reading.metadata, ...metadata }, referenceDate, layers };
    },
    async numbers(corpus: number, after: number) {
      return (await store.heads(corpus, { after, limit: NUMBERS_AT_ONCE })).map(
        ({ number }) => number,
      );
    },
    add: (corpus: number, documents: NewDocument[], how: Annotating) =>
      addDocuments(store, corpus, documents, optionsOf(how), settings),
    refresh: (corpus: number, numbers: number[], how: Annotating) =>
      refreshDocuments(store, corpus, numbers, optionsOf(how)),
    check: async (search: Search) => checkSearch(search, settings),
    candidates: (search: Search, after: number) => candidatesAfter(store, search, after, settings),
    search: (search: Search, candidates: Candidate[]) =>
      searchDocuments(store, search, candidates, settings),
    across: (rules: Source[], facts: FoundFact[], request: Analysis) =>
      solveAcross(rules, facts, request, settings),
  };
}

export type Tasks = ReturnType<typeof tasksOn>;

export interface CorpusTask {
  name: keyof Tasks;
  args: unknown[];
}

/** Has a worker do a task. What has no JSON comes back as undefined. */
export type RunTask = <Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
) => ReturnType<Tasks[Name]>;

export async function doTask({ name, args }: CorpusTask, settings: Settings): Promise<unknown> {
  const tasks = tasksOn(await openCorpora(settings.data), settings);
  return (tasks[name] as (...given: unknown[]) => unknown)(...args);
}
