// Running rules on stored documents, in a worker. It is `analyze`, with the first steps done already.
import { startDocument } from '../annotate/layers.js';
import { decode } from '../document/stored-form.js';
import type { Document, Layer } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import { analyze, type Steps } from '../pipeline/analyze.js';
import { compileRequest } from '../pipeline/compile.js';
import { annotateOptions, requestFaults, shownLayers } from '../pipeline/plan.js';
import { HORNBOOK } from '../pipeline/render/hornbook.js';
import { isError } from '../pipeline/render/outcome.js';
import type { Findings, Renderer } from '../pipeline/render/renderer.js';
import { type Analysis, refuseLongText } from '../pipeline/request.js';
import type { AnalyzeResult } from '../pipeline/response.js';
import type { Settings } from '../pipeline/settings.js';
import type { Compiled } from '../prolog/compile/compile.js';
import type { Diagnostic, Source } from '../prolog/diagnostics.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import type { Corpora, DocumentHead, StoredDocument } from '../store/corpora/corpora.js';
import { quoted } from '../store/ids.js';
import { StoreError } from '../store/store-error.js';
import { compileAcross } from './across.js';
import { failureOf } from './add.js';
import { changesBetween } from './changes.js';
import { type Found, foundIn } from './found.js';
import { aboutOf, Freshener } from './kept.js';
import { needOf } from './needs.js';
import type { Query } from './request.js';
import type { DocumentResult } from './results.js';
import { filterOf } from './terms.js';

/** A job ends after this long, at the next document, so that other work gets its turn. */
const SLICE_MS = 200;
const HEADS_AT_ONCE = 1000;

/** A query, with its rule sets read. */
export interface Search extends Pick<Query, 'countBy' | 'withText' | 'everyDocument' | 'part'> {
  corpus: number;
  request: Analysis;
  against?: Source[];
  across?: Source[];
}

export interface Candidate {
  number: number;
  id: string;
  /** Only for one that the index has ruled out, and that is to be listed all the same. */
  about?: string;
}

export interface Searched {
  result: DocumentResult;
  /** With `countBy` or `across`. */
  found?: Found[];
}

/** The earlier rules need not have every name that is asked of the new. */
const LENIENT: Renderer<Analysis, AnalyzeResult> = { ...HORNBOOK, tolerates: () => true };

function programsOf({ request, against }: Search, settings: Settings): Compiled[] {
  const requests = against ? [request, { ...request, rules: against }] : [request];
  return requests.flatMap((each) => compileRequest(each, settings) ?? []);
}

/** What is wrong with a query on any document, and the arguments of the rules that will run. */
export function checkSearch(
  search: Search,
  settings: Settings,
): { diagnostics: Diagnostic[]; argumentsOf: Record<string, string[]> } {
  const { request, countBy, across } = search;
  const programs = programsOf(search, settings);
  const [fault] = requestFaults(
    request,
    { language: 'eng', languageIsReliable: true },
    programs[0],
  );
  if (fault) throw fault;
  const rules = programs.flatMap((compiled) => compiled.rules);
  const diagnostics = [
    ...programs.flatMap((compiled, index) =>
      compiled.diagnostics.filter(({ severity }) => index === 0 || severity === 'error'),
    ),
    ...(across ? compileAcross(across, [], request.engine, settings).diagnostics : []),
  ];
  const known = new Set(programs[0]?.rules.flatMap(({ argumentNames }) => argumentNames));
  if (countBy !== undefined && !known.has(countBy) && !diagnostics.some(isError)) {
    const close = nearest(countBy, known);
    const advice = close
      ? `Did you mean "${close}"?`
      : known.size > 0
        ? `They have: ${[...known].join(', ')}.`
        : 'Give a rule one.';
    throw new InputError(
      'unknown_argument',
      `None of the rules that run has an argument ${quoted(countBy)} to count by. ${advice}`,
    );
  }
  const byName = new Map<string, string[]>();
  for (const {
    definition: { name },
    argumentNames,
  } of rules)
    byName.set(name, [...new Set([...(byName.get(name) ?? []), ...argumentNames])]);
  return { diagnostics, argumentsOf: Object.fromEntries(byName) };
}

/** The next documents to look at, and the number to go on after if there may be more. */
export async function candidatesAfter(
  store: Corpora,
  search: Search,
  after: number,
  settings: Settings,
): Promise<{ candidates: Candidate[]; next?: number }> {
  const { corpus, request, everyDocument, part } = search;
  // These have something to say of a document without a match.
  const wantsAll = request.explain || request.redact || shownLayers(request).size > 0;
  const need = wantsAll
    ? undefined
    : needOf(programsOf(search, settings), Object.keys(request.metadata));
  const { now } = await Freshener.for(annotateOptions(request, settings));
  const filter = need && ((makings: string[]) => filterOf(need, makings, now));
  const page = { after, limit: HEADS_AT_ONCE };
  const listed = await store.heads(corpus, everyDocument ? page : { ...page, filter });
  const likely = everyDocument && filter ? await store.heads(corpus, { ...page, filter }) : listed;
  const numbers = new Set(likely.map(({ number }) => number));
  const candidates = listed
    .filter(({ number }) => !part || number % part.of === part.index)
    .map((head) => (numbers.has(head.number) ? { number: head.number, id: head.id } : head));
  return { candidates, next: listed.length === HEADS_AT_ONCE ? listed.at(-1)!.number : undefined };
}

/** The results of the first few candidates, in order. One that has been removed has none. */
export async function searchDocuments(
  store: Corpora,
  search: Search,
  candidates: Candidate[],
  settings: Settings,
): Promise<(Searched | null)[]> {
  const { corpus, request } = search;
  const ends = performance.now() + SLICE_MS;
  const freshener = await Freshener.for(annotateOptions(request, settings));
  const programs = programsOf(search, settings);
  const layers = new Set([
    ...shownLayers(request),
    ...programs.flatMap(({ needs }) => [...needs.layers]),
  ]);

  async function resultOf({ number, id, about }: Candidate): Promise<Searched | null> {
    const head = about === undefined ? undefined : { number, id, about };
    if (head && isAsSent(head) && !search.withText)
      return withoutMatch(head, startDocument({ text: '' }), search, programs[0]!, settings);
    const stored = await store.byNumber(corpus, number);
    if (!stored) return null;
    if (head)
      return withoutMatch(stored, decode(stored.body, new Set()), search, programs[0]!, settings);
    return solved(stored, layers, freshener, search, settings);
  }

  const results: (Searched | null)[] = [];
  for (const candidate of candidates) {
    results.push(
      await resultOf(candidate).catch((thrown) => ({
        result: { ok: false, ...failureOf(candidate.id, thrown) },
      })),
    );
    if (performance.now() > ends) break;
  }
  if (freshener.renewed.size > 0)
    await store.renew(corpus, [...freshener.renewed.values()]).catch((thrown) => {
      // A full or read-only store still answers. The layers are only made again next time.
      if (!(thrown instanceof StoreError)) throw thrown;
    });
  return results;
}

function isAsSent(head: DocumentHead): boolean {
  const { url, reading } = aboutOf(head);
  return url === undefined && reading.format === 'text';
}

function requestFor(head: DocumentHead, request: Analysis): Analysis {
  const { url, metadata, reading } = aboutOf(head);
  return { ...request, url, metadata: { ...request.metadata, ...reading.metadata, ...metadata } };
}

async function solved(
  stored: StoredDocument,
  layers: ReadonlySet<Layer>,
  freshener: Freshener,
  search: Search,
  settings: Settings,
): Promise<Searched> {
  const about = aboutOf(stored);
  const request = requestFor(stored, search.request);
  let document = decode(stored.body, layers);
  const { text, blocks } = document;
  refuseLongText(text, request.engine, settings);
  const steps: Steps = {
    read: async () => ({ ...about.reading, text, blocks }),
    languageOf: async () => about.language,
    startDocument: () => document,
    async annotate(_, wanted) {
      document = await freshener.withLayers(stored, document, [...wanted]);
      return document;
    },
  };
  const answer = await analyze(request, settings, HORNBOOK, steps);
  const output = answer.response.customAnnotationOutput;
  const result: DocumentResult = {
    id: stored.id,
    ...answer,
    text: search.withText ? text : undefined,
  };
  const isCounted = output && (search.across || search.countBy !== undefined);
  const found = isCounted ? foundIn(output, document) : undefined;
  if (!search.against) return { result, found };
  const earlier = await analyze(
    { ...request, rules: search.against, redact: undefined },
    settings,
    LENIENT,
    steps,
  );
  const fault = answer.ok && !earlier.ok && { ok: false, code: earlier.code, error: earlier.error };
  return {
    result: {
      ...result,
      ...fault,
      ...changesBetween(earlier.response.customAnnotationOutput!, output!),
    },
    found,
  };
}

/** What the rules would answer, where the index shows that they cannot match. */
function withoutMatch(
  head: DocumentHead,
  document: Document,
  search: Search,
  compiled: Compiled,
  settings: Settings,
): Searched {
  const { reading, language } = aboutOf(head);
  const rules = Object.fromEntries(
    compiled.names.map((name) => [name, { status: 'ok' as const, matches: [] }]),
  );
  const output: RuleOutput = { matched: [], rules, printed: '', diagnostics: compiled.diagnostics };
  const findings: Findings = {
    ...{ started: performance.now(), language, compiled, document, output },
    reading: { ...reading, text: document.text },
    faults: [],
    shown: new Set(),
  };
  const answer = HORNBOOK.render(findings, requestFor(head, search.request), settings);
  const changes = search.against && { gained: {}, lost: {} };
  return {
    result: {
      id: head.id,
      ...answer,
      text: search.withText ? document.text : undefined,
      ...changes,
    },
  };
}
