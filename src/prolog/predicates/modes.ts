// What the planner of joins knows of the predicates. One that is not named here still works: it
// only narrows no earlier goal.

/** From the words in one column of a predicate's table to those in another. */
export interface Crossing {
  table: string;
  from: number;
  to: number;
}

/** Adds to a window: so many words on each side, whole sentences, whole entities, or far words. */
export type Widening = number | 'sentence' | 'entity' | Crossing;

/** After these widenings of the words of one thing, the window has a word of the other. */
export type Reach = Widening[];

/** From the other thing back to the one. */
export function reversed(reach: Reach): Reach {
  return reach
    .toReversed()
    .map((step) => (typeof step === 'object' ? { ...step, from: step.to, to: step.from } : step));
}

const named = (names: string, reach: Reach): [string, Reach][] =>
  names.split(/\s+/).map((name) => [name, reach]);

/** How far apart the ID arguments of a predicate can lie. `near` has that in its own argument. */
export const CLOSENESS = new Map<string, Reach>([
  ...named(
    `inside overlaps words head subtree sentence sentence_overlap noun_phrase noun_phrase_overlap
     entity_tokens entity_tokens_overlap entailment entailment_overlap`,
    [],
  ),
  ...named('next_to', [1]),
  ...named(
    `same_sentence parent parent_overlap dep ancestor svo property property_overlap relation
     relation_param relation_overlap relation_param_overlap`,
    ['sentence'],
  ),
]);

/** These tie their first and last arguments, however far apart, and list every such pair if asked. */
export const FAR_TIES = new Set(
  'event_party event_role quotation statement refers_to section cell_header field'.split(' '),
);

/** By an argument's name: how far the thing can reach from any one of its words. */
export const WIDTHS = new Map<string, Reach>([
  ...named('Word Head Subject Verb Object Entailment Event', []),
  ...named('Sentence NounPhrase Relation Property', ['sentence']),
  // Telephone numbers and ordinals are in no list of entities, but lie within a sentence.
  ...named('Entity', ['sentence', 'entity']),
]);

/** The arguments that a predicate raises an error without. Patterns and phrases always count. */
export const REQUIRED = new Map<string, number[]>([
  ['near', [2]],
  ['fuzzy', [1]],
  ['similar', [0, 1]],
  ['span', [0, 1]],
]);
