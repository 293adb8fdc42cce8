import { computed, effect, signal } from '@preact/signals';
import { highlightsOf, type MatchPlace } from '../model/highlights.js';
import type { Range } from '../model/matches.js';
import { activeAnswer, runs } from './runs.js';
import { activeId } from './workspace.js';

const HUES = 6;

/** The caret or selection in the text, once the user has put it somewhere. */
export const selection = signal<(Range & { movedByTyping: boolean }) | undefined>();

/** The match that is ringed in the text and in the table. */
export const chosenMatch = signal<MatchPlace | undefined>();

export const resultsTab = signal<'matches' | 'counts' | 'corpus' | 'learn' | 'printed' | 'cases'>(
  'matches',
);

/** The rules whose highlights are switched off. */
export const hiddenRules = signal<ReadonlySet<string>>(new Set());

export const highlights = computed(() => {
  const answer = activeAnswer.value;
  return answer ? highlightsOf(answer.output, answer.text, hiddenRules.value) : [];
});

/** Every rule that ran on any document, in the program's order. */
export const ruleNames = computed(() => {
  const answers = [activeAnswer.value, ...[...runs.value.values()].map(({ answer }) => answer)];
  return [...new Set(answers.flatMap((answer) => Object.keys(answer?.output.rules ?? {})))];
});

/** The class that gives a rule its colour. */
export function hueOf(rule: string): string {
  return `hue-${Math.max(0, ruleNames.value.indexOf(rule)) % HUES}`;
}

export function toggleHighlights(rule: string): void {
  const hidden = new Set(hiddenRules.value);
  if (!hidden.delete(rule)) hidden.add(rule);
  hiddenRules.value = hidden;
}

effect(() => {
  void activeAnswer.value;
  chosenMatch.value = undefined;
});

effect(() => {
  void activeId.value;
  selection.value = undefined;
});
