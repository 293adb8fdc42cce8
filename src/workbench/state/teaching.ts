import { computed, effect, signal } from '@preact/signals';
import type { Match } from '../../prolog/solve/output.js';
import { resultsTab } from './attention.js';
import { searchableRules } from './corpus.js';
import { defined, runs } from './runs.js';
import { activeId, activeText, documents } from './workspace.js';

/** A rule that the user has named, and that has neither a clause nor a mark yet. */
export const plannedRule = signal<{ rule: string; names: string[] } | undefined>();
export const chosenPupil = signal<string | undefined>();

const marks = computed(() => documents.value.flatMap(({ verdicts }) => verdicts));

/** The latest to be marked come first. */
export const teachableRules = computed(() => [
  ...new Set([
    ...(plannedRule.value ? [plannedRule.value.rule] : []),
    ...marks.value.map(({ rule }) => rule).reverse(),
    ...searchableRules.value,
  ]),
]);

/** The rule that examples are marked for, and that is learned. */
export const pupil = computed(
  () => teachableRules.value.find((rule) => rule === chosenPupil.value) ?? teachableRules.value[0],
);

export interface Slot {
  name: string;
  /** Its values are no words of the text, as a status is not. */
  isTyped: boolean;
}

export const slots = computed<Slot[]>(() => {
  const rule = pupil.value ?? '';
  const known = [
    ...[...runs.value.values()].map(({ answer }) => answer?.output.rules[rule]?.matches?.[0]),
    ...marks.value.map((mark) => (mark.rule === rule ? mark.match : undefined)),
  ].find(Boolean);
  const planned = plannedRule.value?.rule === rule ? plannedRule.value.names : [];
  const names =
    defined.value.rules.get(rule)?.signatures[0] ?? (known ? Object.keys(known) : planned);
  return names.map((name) => ({ name, isTyped: 'value' in (known?.[name]?.[0] ?? {}) }));
});

/** The bar for marking examples is open. */
export const isMarking = signal(false);

/** The arguments of the example that is being marked. */
export const unfinished = signal<Match>({});

effect(() => {
  void [activeId.value, activeText.value, pupil.value, isMarking.value];
  unfinished.value = {};
});

export function teach(rule: string | undefined): void {
  chosenPupil.value = rule;
  resultsTab.value = 'learn';
}
