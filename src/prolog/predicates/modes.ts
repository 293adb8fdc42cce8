// What the planner of joins knows of the predicates. One that is not named here still works: it
// only narrows no earlier goal.

/** Widens a window of words: by so many on each side, to whole sentences, or to whole entities. */
export type Widening = number | 'sentence' | 'entity';

/** After these widenings of the words of one thing, the window has a word of the other. */
export type Reach = Widening[];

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

/** By an argument's name: how far the thing can reach from any one of its words. */
export const WIDTHS = new Map<string, Reach>([
  ...named('Word Head Subject Verb Object Entailment', []),
  ...named('Sentence NounPhrase Relation Property', ['sentence']),
  ...named('Entity', ['entity']),
]);

/** The arguments that a predicate raises an error without. Patterns and phrases always count. */
export const REQUIRED = new Map<string, number[]>([
  ['near', [2]],
  ['fuzzy', [1]],
  ['similar', [0, 1]],
  ['span', [0, 1]],
]);
