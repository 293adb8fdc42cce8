import { computed, effect, signal } from '@preact/signals';
import type { Diagnostic } from '../../prolog/diagnostics.js';
import type { RuleOutput } from '../../prolog/solve/output.js';
import { analyze, check } from '../api/client.js';
import { type Change, changesBetween } from '../model/matches.js';
import { type RunOptions, requestOf, type WorkDocument } from '../model/workspace.js';
import { retries } from './retry.js';
import { activeDocument, activeId, activeText, documents, options, rules } from './workspace.js';

export const TYPING_PAUSE_MS = 250;

/** Keystrokes closer together than this are one edit. */
const EDIT_PAUSE_MS = 3000;

interface Inputs {
  rules: string;
  text: string;
  options: RunOptions;
}

export interface Answer extends Inputs {
  output: RuleOutput;
  /** Against the answer before the last edit of the rules. */
  changes: Map<string, Change>;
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

const baselines = new Map<string, Answer>();
let lastEditAt = Number.NEGATIVE_INFINITY;

/** Whether a run or an answer is for the rules and the document as they are now. */
export function isCurrent(inputs: Inputs | undefined, { text }: WorkDocument): boolean {
  return inputs?.rules === rules.value && inputs.text === text && inputs.options === options.value;
}

export function currentAnswer(document: WorkDocument): Answer | undefined {
  const answer = runs.value.get(document.id)?.answer;
  return isCurrent(answer, document) ? answer : undefined;
}

/** Call before each change to the rules: the first of an edit fixes what results are compared with. */
export function noteEdit(): void {
  const isFirst = performance.now() - lastEditAt > EDIT_PAUSE_MS;
  lastEditAt = performance.now();
  if (!isFirst) return;
  for (const [id, { answer }] of runs.peek()) {
    if (answer && Object.values(answer.output.rules).every(({ status }) => status === 'ok'))
      baselines.set(id, answer);
  }
}

export function endEdit(): void {
  lastEditAt = Number.NEGATIVE_INFINITY;
}

/** For rules that are no edit of the ones before. */
export function forgetRuns(): void {
  baselines.clear();
  runs.value = new Map();
}

async function run({ id, text }: WorkDocument, signal: AbortSignal): Promise<Run> {
  const inputs = { rules: rules.peek(), text, options: options.peek() };
  if (inputs.rules.trim() === '') return { ...inputs, diagnostics: [] };
  try {
    if (text.trim() === '') return { ...inputs, ...(await check(inputs.rules, signal)).response };
    const { response, code } = await analyze(requestOf(inputs.rules, text, inputs.options), signal);
    const output = response.customAnnotationOutput!;
    const { diagnostics } = output;
    const nothingRan = Object.values(output.rules).every(({ status }) => status !== 'ok');
    if (code === 'rules_invalid' && nothingRan)
      return { ...inputs, diagnostics, answer: runs.peek().get(id)?.answer };
    const baseline = baselines.get(id);
    const changes = baseline?.text === text ? changesBetween(baseline.output, output) : new Map();
    return { ...inputs, diagnostics, answer: { ...inputs, output, changes } };
  } catch (error) {
    return { ...inputs, diagnostics: [], error: (error as Error).message };
  }
}

/** One document at a time, the visible one first. An abandoned round stores nothing more. */
async function catchUp(signal: AbortSignal): Promise<void> {
  for (const document of new Set([activeDocument.peek(), ...documents.peek()])) {
    const last = runs.peek().get(document.id);
    if (isCurrent(last, document) && !last?.error) continue;
    const next = await run(document, signal);
    if (signal.aborted) return;
    const ids = new Set(documents.peek().map(({ id }) => id));
    runs.value = new Map([...runs.peek()].filter(([id]) => ids.has(id))).set(document.id, next);
  }
}

export function keepRunning(): void {
  effect(() => {
    void [rules.value, documents.value, activeId.value, options.value, retries.value];
    const abandon = new AbortController();
    const timer = setTimeout(() => catchUp(abandon.signal), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      abandon.abort();
    };
  });
}
