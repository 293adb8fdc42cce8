import { computed, effect, signal } from '@preact/signals';
import type { QueryRequest } from '../../corpus/request.js';
import type { DocumentResult, QueryTotals } from '../../corpus/results.js';
import type { Match } from '../../prolog/solve/output.js';
import { queryCorpus } from '../api/corpora.js';
import { countsBy, type Hit, NOTE } from '../model/hits.js';
import { loosenings, missesAmong, NEAR_MISS } from '../model/near-misses.js';
import { settingsOf } from '../model/requests.js';
import { ruleNames } from './attention.js';
import { dictionaryEdits, retries } from './retry.js';
import { defined, rulesBeforeEdit, TYPING_PAUSE_MS } from './runs.js';
import { options, rules, workspace } from './workspace.js';

/** The page holds no more than this. The totals still cover the whole corpus. */
const [MAX_DOCUMENTS, MAX_HITS, MAX_CHARACTERS] = [10_000, 50_000, 100_000_000];
export const MAX_NEAR_MISSES = 100;
const REDRAW_MS = 250;

export type Listing = 'matches' | 'changes' | 'near misses';

export const corpusName = computed(() => workspace.value.corpus);
export const listing = signal<Listing>('matches');
/** Counts changes to the server's corpora. */
export const corpusEdits = signal(0);
/** A corpus is searched only while its results are on show. */
export const isWatched = signal(false);

/** Those that run on the user's documents come first. */
export const searchableRules = computed(() => {
  const own = [...defined.value.rules].filter(([, { hasGoals }]) => hasGoals).map(([name]) => name);
  return [...new Set([...ruleNames.value, ...own])];
});
export const chosenRule = signal<string | undefined>();
const searchedRule = computed(
  () => searchableRules.value.find((rule) => rule === chosenRule.value) ?? searchableRules.value[0],
);
const against = computed(() => (listing.value === 'changes' ? rulesBeforeEdit.value : undefined));

const question = computed(() => {
  void [corpusEdits.value, dictionaryEdits.value, retries.value];
  const [corpus, rule] = [corpusName.value, searchedRule.value];
  if (!corpus || !rule) return undefined;
  const query = { ...settingsOf(options.value), rules: rules.value, extractors: [rule] };
  return { corpus, rule, listing: listing.value, query, against: against.value };
});
type Question = NonNullable<typeof question.value>;

export interface Search {
  question: Question;
  hits: Hit[];
  totals?: QueryTotals;
  /** There are more hits than are listed. */
  isCut?: boolean;
  /** The first document where the rule did not finish, and why. */
  fault?: string;
  /** The conditions that the rest of their clause cannot do without. */
  untried: string[];
  error?: string;
  isDone?: boolean;
}

const latest = signal<Search | undefined>();

/** After an edit, the hits before it stay until the first new ones come. */
export const search = computed<Search | undefined>(() => {
  const [asked, last] = [question.value, latest.value];
  if (!asked || last?.question === asked) return asked && last;
  const isSameList = (['corpus', 'rule', 'listing'] as const).every(
    (part) => last?.question[part] === asked[part],
  );
  return { question: asked, hits: isSameList ? last!.hits : [], untried: [] };
});

function matchesIn({ response }: DocumentResult, rule: string): Match[] {
  return response?.customAnnotationOutput?.rules[rule]?.matches ?? [];
}

async function* findMatches(state: Search, signal: AbortSignal): AsyncGenerator<void> {
  const { corpus, rule, query, against, listing } = state.question;
  if (listing === 'changes' && !against) return;
  let [documents, characters] = [0, 0];
  for await (const step of queryCorpus(corpus, { ...query, against }, signal)) {
    if ('totals' in step) state.totals = step.totals;
    else if (!state.isCut) {
      const { id, text = '', gained, lost, error } = step.document;
      if (error) state.fault ??= `${id}: ${error}`;
      const lists = against
        ? { gained: gained?.[rule], lost: lost?.[rule] }
        : { '': matchesIn(step.document, rule) };
      for (const [note, matches = []] of Object.entries(lists))
        for (const match of matches) state.hits.push({ id, text, match, note });
      characters += text.length;
      state.isCut =
        ++documents >= MAX_DOCUMENTS ||
        state.hits.length >= MAX_HITS ||
        characters >= MAX_CHARACTERS;
    }
    yield;
  }
}

/** A query for each condition, so that each has the use of the index, and can fail alone. */
async function* findNearMisses(state: Search, signal: AbortSignal): AsyncGenerator<void> {
  const { corpus, rule, query } = state.question;
  const names = defined.peek().rules.get(rule)?.signatures[0] ?? [];
  const errors: Error[] = [];
  const variants = loosenings(query.rules, rule);
  for (const { lacks, clause } of variants) {
    const loose: QueryRequest = {
      ...query,
      rules: `${query.rules}\n${clause}`,
      extractors: [rule, NEAR_MISS],
    };
    const end = state.hits.length + MAX_NEAR_MISSES;
    try {
      for await (const step of queryCorpus(corpus, loose, signal)) {
        if ('totals' in step) continue;
        const { id, text = '', error } = step.document;
        if (error) throw new Error(error);
        const [near, real] = [NEAR_MISS, rule].map((name) => matchesIn(step.document, name));
        for (const miss of missesAmong(near!, real!, names).slice(0, end - state.hits.length))
          state.hits.push({ id, text, ...miss, note: lacks });
        state.isCut ||= state.hits.length === end;
        yield;
        if (state.hits.length === end) break;
      }
    } catch (error) {
      signal.throwIfAborted();
      errors.push(error as Error);
      state.untried.push(lacks);
    }
  }
  // A condition that few lack tells most.
  const counts = new Map(countsBy(state.hits, NOTE));
  state.hits.sort((a, b) => counts.get(a.note!)! - counts.get(b.note!)!);
  if (errors[0] && errors.length === variants.length) throw errors[0];
}

async function answer(asked: Question, signal: AbortSignal): Promise<void> {
  const state: Search = { question: asked, hits: [], untried: [] };
  const show = (): void => {
    if (!signal.aborted) latest.value = { ...state, hits: [...state.hits] };
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const find = asked.listing === 'near misses' ? findNearMisses : findMatches;
    for await (const _ of find(state, signal))
      timer ??= setTimeout(() => {
        timer = undefined;
        show();
      }, REDRAW_MS);
  } catch (error) {
    state.error = (error as Error).message;
    // Rules are broken for a moment in most edits.
    if (state.hits.length === 0) state.hits = search.peek()?.hits ?? [];
  }
  clearTimeout(timer);
  state.isDone = true;
  show();
}

export function keepSearching(): void {
  effect(() => {
    const asked = isWatched.value && question.value;
    const last = latest.peek();
    if (!asked || (last?.question === asked && last.isDone)) return;
    const abandon = new AbortController();
    // Later than the run on the open document, which is quicker.
    const timer = setTimeout(() => answer(asked, abandon.signal), 2 * TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      abandon.abort();
    };
  });
}
