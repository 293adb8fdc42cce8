/**
 * The annotated document. A position is an index into `words`, counted through the whole
 * document. Offsets are UTF-16 units into `text`; rendering converts them. Ends are exclusive.
 */

import type { Structured } from './blocks.js';
import type { Statement, TextEvent } from './events.js';
import type { References } from './references.js';
import type { Words } from './words.js';

/** The words at positions `from` up to, and not including, `to`. Never empty. */
export interface WordRange {
  from: number;
  to: number;
}

/** What every layer starts from. Sentences are in order and cover every word once. */
export interface Tokenised extends Structured {
  words: Words;
  sentences: WordRange[];
}

/** A word's tags and its place in the Universal Dependencies tree. */
export interface WordSyntax {
  /** Penn Treebank tag. */
  tag: string;
  upos: string;
  /** The head's position, or -1 for a sentence's root. */
  head: number;
  /** With its subtype: `nsubj:pass`. */
  dep: string;
}

export type NameKind =
  'Person' | 'Organisation' | 'Company' | 'Place' | 'Product' | 'Event' | 'Other';

export interface Name extends WordRange {
  kind: NameKind;
}

/** A Stanford basic dependency. */
export interface Parent {
  position: number;
  label: string;
}

export type ValueKind =
  | 'Number'
  | 'Money'
  | 'Quantity'
  | 'Duration'
  | 'Temperature'
  | 'Time'
  | 'Date'
  | 'URL'
  | 'Email'
  | 'Phone'
  | 'Ordinal';

export interface Value extends WordRange {
  kind: ValueKind;
  /** A number, or ISO 8601 text for dates and times. Absent where the text does not settle it. */
  value?: number | string;
  unit?: string;
  /** A date's first and last day, or the ends of the range that an amount is in. */
  range?: [string, string] | [number, number];
}

export interface Entity extends WordRange {
  /** The linked title, else the value, else the text. */
  label: string;
  /** DBpedia classes, ancestors first; or a value's kind. */
  types: string[];
  freebaseTypes: string[];
  /** From 0.5 (unlinked) to about 10. */
  confidence: number;
  /** From 0 (unlinked) to 1. */
  relevance: number;
  /** The English Wikipedia title, on linked entities only. */
  title?: string;
  wikidataId?: string;
  freebaseId?: string;
  value?: number | string;
  unit?: string;
  range?: Value['range'];
  /** Set on a match from one of the user's dictionaries. */
  entry?: { dictionary: string; id: string; data: Record<string, string[]> };
}

export interface RelationParam {
  role: 'SUBJECT' | 'OBJECT' | 'OTHER';
  positions: number[];
}

export interface Relation {
  /** The predicate's words, ascending. */
  positions: number[];
  params: RelationParam[];
}

/** In "the fast car", the target is "car" and the source is "fast". */
export interface Property {
  target: number[];
  source: number[];
}

/** Who did what to whom, as the positions of head words. */
export interface Action {
  subject: number;
  verb: number;
  object: number;
}

export interface Topic {
  /** A Wikipedia title. */
  label: string;
  /** From 0 to 1. */
  score: number;
}

export interface Sense {
  /** As in `bank.n.01`. */
  synset: string;
  score: number;
}

export interface Entailment {
  position: number;
  /** Lower case; several words are joined by spaces. */
  entailed: string;
  priorScore: number;
  contextScore: number;
  score: number;
}

export interface Category {
  classifierId: string;
  categoryId: string;
  label: string;
  score: number;
}

export interface Suggestion {
  suggestion: string;
  score: number;
}

export interface Readability {
  measures: Record<string, number>;
  /** For each sentence, from 0 to 1. */
  importance: number[];
}

/** What the layers add: data that JSON keeps whole, so that it can be stored. Lists marked "by position" have one item for each word. */
export interface Annotations {
  /** By position. */
  syntax: WordSyntax[];
  names: Name[];
  /** By position; null for roots and punctuation. */
  parents: (Parent | null)[];
  nounPhrases: WordRange[];
  relations: Relation[];
  properties: Property[];
  actions: Action[];
  values: Value[];
  /** The names as typed entities, linked where the knowledge base knows them. */
  links: Entity[];
  dictionaryMatches: Entity[];
  /** The three above as rules see them, in order of position. */
  entities: Entity[];
  references: References;
  events: TextEvent[];
  statements: Statement[];
  /** Entities that only a goal which names their type finds. They are not among `entities`. */
  phones: Entity[];
  ordinals: Entity[];
  readability: Readability;
  /** Best first, and only what the document is really about. */
  topics: Topic[];
  coarseTopics: Topic[];
  /** By position, best first. */
  senses: Sense[][];
  /** By position: the lemmas of what the word is a kind of, its own included. */
  kinds: string[][];
  entailments: Entailment[];
  /** By position, best first. */
  spelling: Suggestion[][];
  categories: Category[];
}

export type Layer = keyof Annotations;

/** For the words and for each layer, the versions of all that went into it. */
export type MadeWith = Partial<Record<Layer | 'words', string>>;

/** Only a document that is to be kept has `madeWith`. */
export type Document = Tokenised & Partial<Annotations> & { madeWith?: MadeWith };

/** A document on which the given layers have been computed. */
export type With<L extends Layer> = Tokenised & Pick<Annotations, L>;

export const CUE_KINDS = [
  'negates_next',
  'negates_previous',
  'supposes_next',
  'supposes_previous',
  'conditional_next',
  'conditional_previous',
  'conditional_heading',
  'uncertain_next',
  'uncertain_previous',
  'uncertain_heading',
  'historical_next',
  'historical_previous',
  'historical_heading',
  'someone_else_next',
  'someone_else_previous',
  'someone_else_heading',
  'other_person',
  'ends_scope',
  'no_cue',
] as const;

/** A phrase that puts its neighbours in a scope, ends one, or only looks like a cue. */
export interface Cue {
  phrase: string;
  kind: (typeof CUE_KINDS)[number];
}

export type Scope =
  'negated' | 'hypothetical' | 'conditional' | 'uncertain' | 'historical' | 'someone_else';

/** The words of the cue that puts the word at a position in a scope, if one does. */
export type Scopes = (scope: Scope, position: number) => WordRange | undefined;
