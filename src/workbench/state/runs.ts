import { computed, effect, signal } from '@preact/signals';
import type { Diagnostic } from '../../prolog/diagnostics.js';
import type { RuleOutput } from '../../prolog/solve/output.js';
import { analyze, check } from '../api/client.js';
import { withEdit } from '../model/acts.js';
import type { Findings } from '../model/cases.js';
import { definedIn } from '../model/defined-rules.js';
import { editBetween } from '../model/marked-text.js';
import { type Change, changesBetween } from '../model/matches.js';
import { type Content, requestOf } from '../model/requests.js';
import type { RunOptions, WorkDocument } from '../model/workspace.js';
import { dictionaryEdits, retries } from './retry.js';
import {
  activeDocument,
  activeId,
  activeText,
  documents,
  options,
  rules,
  workspace,
} from './workspace.js';

export const TYPING_PAUSE_MS = 250;

/** Keystrokes closer together than this are one edit. */
const EDIT_PAUSE_MS = 3000;

interface Inputs extends Content {
  rules: string;
  options: RunOptions;
  dictionaryEdits: number;
}

export interface Answer extends Inputs, Findings {
  /** The rules in `output` that ran only because they are marked, or were asked for. */
  extras: string[];
  /** What the server left unread. */
  warnings: string[];
}

export interface Run extends Inputs {
  diagnostics: Diagnostic[];
  /** The request itself failed. */
  error?: string;
  /** While the rules are too broken to run, this stays the last answer that they gave. */
  answer?: Answer;
}

/** By document, its latest finished run. */
export const runs = signal<ReadonlyMap<string, Run>>(new Map());
export const activeRun = computed(() => runs.value.get(activeId.value));
export const activeAnswer = computed(() => activeRun.value?.answer);

/** Offsets in an answer hold only for the text that it was given. */
export const answerFitsText = computed(() => activeAnswer.value?.text === activeText.value);

/** Rules that a request would leave out, and whose results the user wants to see. */
export const askedRules = signal<string[]>([]);

export const defined = computed(() => definedIn(rules.value));

/** By document, its answer in the last round that reached every document. */
const lastWholeRound = new Map<string, Answer>();
const baselines = signal<ReadonlyMap<string, Answer>>(new Map());
let lastSoundRules: string | undefined;
/** The last rules without an error, as they stood when the latest edit began. */
export const rulesBeforeEdit = signal<string | undefined>();
let lastEditAt = Number.NEGATIVE_INFINITY;

/** How each document's matches differ from those before the last edit of the rules. */
export const changes = computed(
  () =>
    new Map(
      [...runs.value].map(([id, { answer }]) => [id, compared(baselines.value.get(id), answer)]),
    ),
);

const comparisons = new WeakMap<Answer, { baseline: Answer; changes: Map<string, Change> }>();

function compared(baseline?: Answer, answer?: Answer): Map<string, Change> {
  if (!answer || baseline?.text !== answer.text) return new Map();
  if (comparisons.get(answer)?.baseline !== baseline)
    comparisons.set(answer, { baseline, changes: changesBetween(baseline.output, answer.output) });
  return comparisons.get(answer)!.changes;
}

/** Whether a run or an answer is for the rules and the document as they are now. */
export function isCurrent(inputs: Inputs | undefined, { text }: WorkDocument): boolean {
  return (
    inputs?.rules === rules.value &&
    inputs.text === text &&
    inputs.options === options.value &&
    inputs.dictionaryEdits === dictionaryEdits.value
  );
}

export function currentAnswer(document: WorkDocument): Answer | undefined {
  const answer = runs.value.get(document.id)?.answer;
  return answer && isCurrent(answer, document) && lacking(answer.output).length === 0
    ? answer
    : undefined;
}

/** Call before each change to the rules: the first of an edit fixes what results are compared with. */
export function noteEdit(): void {
  if (performance.now() - lastEditAt > EDIT_PAUSE_MS) {
    baselines.value = new Map(lastWholeRound);
    rulesBeforeEdit.value = lastSoundRules;
  }
  lastEditAt = performance.now();
}

export function endEdit(): void {
  lastEditAt = Number.NEGATIVE_INFINITY;
}

/** For rules that are no edit of the ones before. */
export function forgetRuns(): void {
  lastWholeRound.clear();
  lastSoundRules = undefined;
  rulesBeforeEdit.value = undefined;
  baselines.value = new Map();
  runs.value = new Map();
  askedRules.value = [];
}

const markedRules = computed(
  () => new Set(documents.value.flatMap(({ verdicts }) => verdicts.map(({ rule }) => rule))),
);

export function isMarked(rule: string): boolean {
  return markedRules.value.has(rule);
}

/** A marked rule runs even if another uses it, as it does in `hornbook test`. */
function lacking(output: RuleOutput): string[] {
  return [...new Set([...askedRules.value, ...markedRules.value])].filter(
    (rule) => !Object.hasOwn(output.rules, rule) && defined.value.rules.has(rule),
  );
}

async function run({ id, text, file }: WorkDocument, signal: AbortSignal): Promise<Run> {
  const inputs = {
    rules: rules.peek(),
    text,
    file,
    options: options.peek(),
    dictionaryEdits: dictionaryEdits.peek(),
  };
  if (inputs.rules.trim() === '') return { ...inputs, diagnostics: [] };
  try {
    if (text.trim() === '')
      return {
        ...inputs,
        ...(await check(inputs.rules, inputs.options.ruleSets, signal)).response,
      };
    const request = requestOf(inputs.rules, inputs, inputs.options);
    const { response, code } = await analyze(request, signal);
    const { cleanedText = text, warnings = [] } = response;
    // A later Hornbook may read the file differently. The new text then starts another round.
    if (cleanedText !== text && !signal.aborted)
      workspace.value = withEdit(workspace.peek(), id, editBetween(text, cleanedText));
    const output = response.customAnnotationOutput!;
    const { diagnostics } = output;
    const nothingRan = Object.values(output.rules).every(({ status }) => status !== 'ok');
    if (code === 'rules_invalid' && nothingRan)
      return { ...inputs, diagnostics, answer: runs.peek().get(id)?.answer };
    const extras = lacking(output);
    if (extras.length > 0) {
      const { response: more } = await analyze({ ...request, extractors: extras }, signal);
      const found = new Map(Object.entries(more.customAnnotationOutput!.rules));
      for (const rule of extras)
        output.rules[rule] = found.get(rule) ?? { status: 'not_run', matches: [] };
    }
    return {
      ...inputs,
      diagnostics,
      answer: { ...inputs, output, extras, warnings, defined: defined.peek() },
    };
  } catch (error) {
    return { ...inputs, diagnostics: [], error: (error as Error).message };
  }
}

function needsRun(document: WorkDocument): boolean {
  const last = runs.peek().get(document.id);
  if (!last || last.error || !isCurrent(last, document)) return true;
  return isCurrent(last.answer, document) && !currentAnswer(document);
}

/** One document at a time, the visible one first. An abandoned round stores nothing more. */
async function catchUp(signal: AbortSignal): Promise<void> {
  for (const document of new Set([activeDocument.peek(), ...documents.peek()])) {
    if (!needsRun(document)) continue;
    const next = await run(document, signal);
    if (signal.aborted) return;
    if (!next.error && next.diagnostics.every(({ severity }) => severity !== 'error'))
      lastSoundRules = next.rules;
    const ids = new Set(documents.peek().map(({ id }) => id));
    runs.value = new Map([...runs.peek()].filter(([id]) => ids.has(id))).set(document.id, next);
  }
  for (const document of documents.peek()) {
    const answer = currentAnswer(document);
    if (answer && Object.values(answer.output.rules).every(({ status }) => status === 'ok'))
      lastWholeRound.set(document.id, answer);
  }
}

export function keepRunning(): void {
  effect(() => {
    void [rules.value, documents.value, activeId.value, options.value];
    void [askedRules.value, dictionaryEdits.value, retries.value];
    const abandon = new AbortController();
    const timer = setTimeout(() => catchUp(abandon.signal), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      abandon.abort();
    };
  });
}

/** Takes back the asking for a rule. */
export function hideRule(rule: string): void {
  askedRules.value = askedRules.value.filter((asked) => asked !== rule);
  runs.value = new Map([...runs.value].filter(([, { answer }]) => !answer?.extras.includes(rule)));
}
