import { computed, signal } from '@preact/signals';
import type { LearnRequest } from '../../learn/request.js';
import type { LearnProgress, LearnResponse, Suggestion } from '../../learn/results.js';
import { learn } from '../api/learn.js';
import { caseOf, type Lesson, withSuggestion } from '../model/lessons.js';
import { settingsOf } from '../model/requests.js';
import { corpusName } from './corpus.js';
import { activeRun, currentAnswer, defined, endEdit, isCurrent, noteEdit } from './runs.js';
import { chosenPupil, pupil } from './teaching.js';
import { act, activeDocument, documents, options, rules, workspace } from './workspace.js';

const TIME_LIMIT_SECONDS = 30;

export type Wish = 'rules' | 'more';

export interface Learning extends Lesson {
  wish: Wish;
  /** As they were sent. A suggestion fits only these. */
  rules: string;
  progress?: LearnProgress;
  response?: LearnResponse;
  error?: string;
}

const latest = signal<Learning | undefined>();
export const learning = computed(() =>
  latest.value?.rule === pupil.value ? latest.value : undefined,
);

export const taughtDocuments = computed(() =>
  documents.value.filter(
    ({ text, verdicts }) => text.trim() !== '' && verdicts.some(({ rule }) => rule === pupil.value),
  ),
);

/** Unmarked matches count as right, so a rule that is written must have run on every case. */
const canAsk = computed(
  () =>
    !defined.value.rules.has(pupil.value!) ||
    taughtDocuments.value.every(currentAnswer) ||
    obstacle.value !== undefined,
);

const obstacle = computed(() => {
  const run = activeRun.value;
  if (!isCurrent(run, activeDocument.value)) return undefined;
  const hasError = run!.diagnostics.some(({ severity }) => severity === 'error');
  return hasError ? 'First mend the error that is shown below the rules.' : run!.error;
});

let abandon = new AbortController();

export function stopLearning(): void {
  abandon.abort();
  latest.value = undefined;
}

function untilReady(signal: AbortSignal): Promise<void> {
  let stop = (): void => {};
  return new Promise<void>((resolve) => {
    stop = canAsk.subscribe((isReady) => isReady && resolve());
    signal.addEventListener('abort', () => resolve());
  }).finally(() => stop());
}

function requestFor(rule: string, cases: LearnRequest['cases'], wish: Wish): LearnRequest {
  const { metadata: _, ...settings } = settingsOf(options.value);
  const request = { rule, cases, ...settings, timeLimit: TIME_LIMIT_SECONDS };
  const program = rules.value.trim() === '' ? {} : { rules: rules.value };
  if (wish === 'rules') return { ...request, ...program };
  const unmarked = documents.value
    .filter((document) => document.text.trim() && !taughtDocuments.value.includes(document))
    .map(({ name, text }) => ({ id: name, text }));
  return { ...request, ...program, folds: 0, documents: unmarked, corpus: corpusName.value };
}

export async function askLearner(wish: Wish): Promise<void> {
  abandon.abort();
  abandon = new AbortController();
  const [{ signal }, rule] = [abandon, pupil.value!];
  chosenPupil.value = rule;
  latest.value = { wish, rule, rules: rules.value, cases: [] };
  const tell = (news: Partial<Learning>): void => {
    if (!signal.aborted) latest.value = { ...latest.value!, ...news };
  };
  await untilReady(signal);
  if (obstacle.value) return tell({ error: obstacle.value });
  const sent = taughtDocuments.value.flatMap((document) => {
    const findings = currentAnswer(document) ?? { defined: defined.value };
    const made = caseOf(document, rule, findings, options.value);
    return made ? { document, made } : [];
  });
  const request = requestFor(
    rule,
    sent.map(({ made }) => made),
    wish,
  );
  tell({ rules: rules.value, cases: sent.map(({ document }) => document) });
  await learn(request, (progress) => tell({ progress }), signal).then(
    (response) => tell({ response }),
    ({ message }: Error) => tell({ error: message }),
  );
}

/** The others are asked for again, since what they gain depends on the rules. */
export function accept(suggestion: Suggestion, lesson: Lesson): void {
  endEdit();
  noteEdit();
  const done = suggestion.replaces ? 'Narrowed a clause of' : 'Added a clause to';
  act(`${done} ${lesson.rule}.`, withSuggestion(workspace.value, suggestion, lesson));
  endEdit();
  void askLearner('rules');
}
