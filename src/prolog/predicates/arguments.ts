/** The vocabularies that a literal argument is checked against. */
export type LiteralKind =
  | 'token'
  | 'lower'
  | 'lemma'
  | 'stem'
  | 'tag'
  | 'upos'
  | 'stanford'
  | 'universal'
  | 'role'
  | 'entityType'
  | 'topic'
  | 'coarseTopic'
  | 'pattern'
  | 'phrase'
  | 'text';

interface Argument {
  description: string;
  literal?: LiteralKind;
  /** It takes an ID, so that text in its place can never match. */
  isId?: true;
  /** The one kind of ID that it takes and gives. A variable that is of two kinds gets a warning. */
  kind?: string;
}

/** An argument's name means the same in every predicate. A digit after it is ignored. */
export const ARGUMENTS: Record<string, Argument> = {
  A: { description: 'anything that covers words: an ID, a span, or a list of those', isId: true },
  B: { description: 'as `A`', isId: true },
  Word: { description: 'a word', isId: true, kind: 'word' },
  Head: { description: 'the word that another depends on', isId: true, kind: 'word' },
  Subject: { description: 'the head word of whoever acts', isId: true, kind: 'word' },
  Verb: { description: 'the word for the action', isId: true, kind: 'word' },
  Object: { description: 'the head word of what is acted on', isId: true, kind: 'word' },
  Words: { description: 'a list of words', isId: true, kind: 'words' },
  Span: { description: 'a run of words', isId: true, kind: 'span' },
  Sentence: { description: 'a sentence', isId: true, kind: 'sentence' },
  Entity: { description: 'one mention of a name or a value', isId: true, kind: 'entity' },
  Topic: { description: 'a topic of the document', isId: true, kind: 'topic' },
  Relation: { description: 'a predicate with its params', isId: true, kind: 'relation' },
  Property: { description: 'something said of a thing', isId: true, kind: 'property' },
  NounPhrase: { description: 'a noun phrase', isId: true, kind: 'nounPhrase' },
  Entailment: { description: 'one thing that a word implies', isId: true, kind: 'entailment' },
  Cell: { description: "the span of a table's cell", isId: true, kind: 'span' },
  FieldValue: { description: "the span of a field's value", isId: true, kind: 'span' },
  FieldLabel: { description: "the span of a field's label, or its text in any letter case" },
  Heading: { description: 'the span of a heading, or its text in any letter case' },
  Header: { description: 'the span of a heading cell, or its text in any letter case' },
  Level: { description: "a heading's level, from 1" },
  Marker: { description: "a bullet or number as text: `'(a)'`" },
  Table: { description: "a table's number in the document, from 0" },
  Row: { description: "a row's number, from 0" },
  Column: { description: "a column's number, from 0" },
  Page: { description: "a page's number, from 1" },
  Event: { description: 'a verb, or a noun for an action', isId: true, kind: 'word' },
  Party: { description: 'an entity, or the span of a name that was not found as one', isId: true },
  Speaker: { description: 'the fullest mention of a name, or else a span', isId: true },
  Part: {
    description:
      '`agent`, `theme`, `recipient`, `source`, `amount`, `time`, `place`, or else a preposition',
    literal: 'text',
  },
  Status: { description: '`happened`, `planned`, `possible` or `denied`', literal: 'text' },
  Token: { description: 'one word as it is written', literal: 'token' },
  Lower: { description: 'one word in lower case', literal: 'lower' },
  Lemma: { description: 'a root form in lower case: `buy`', literal: 'lemma' },
  Stem: { description: 'a Porter2 stem: `insur`', literal: 'stem' },
  Tag: { description: "a Penn Treebank tag: `'NNP'`", literal: 'tag' },
  Upos: { description: "a Universal Dependencies tag: `'PROPN'`", literal: 'upos' },
  Label: { description: 'a Stanford basic dependency: `dobj`', literal: 'stanford' },
  Dep: {
    description: "a Universal Dependencies relation: `obj`, `'nsubj:pass'`",
    literal: 'universal',
  },
  Role: { description: "`'SUBJECT'`, `'OBJECT'` or `'OTHER'`", literal: 'role' },
  Type: {
    description: "a DBpedia class or a kind of value: `'Company'`, `'Money'`",
    literal: 'entityType',
  },
  FreebaseType: { description: "a Freebase type: `'/people/person'`", literal: 'text' },
  TopicTitle: { description: "a Wikipedia title: `'Association football'`", literal: 'topic' },
  CoarseTitle: { description: "a coarse topic: `'Sports'`", literal: 'coarseTopic' },
  Pattern: { description: 'a regular expression in RE2 syntax', literal: 'pattern' },
  Phrase: { description: 'text of one or more words, or a list of such', literal: 'phrase' },
  Title: { description: 'a Wikipedia title, or the text or value of an entity', literal: 'text' },
  Concept: {
    description: "a WordNet word or phrase in lower case: `'take over'`",
    literal: 'text',
  },
  Synset: { description: "a WordNet sense: `'bank.n.01'`" },
  Shape: { description: "letters as `X` or `x`, digits as `d`, runs cut to four: `'Xxxxx'`" },
  Cue: { description: 'the span of the cue, or its text' },
  Text: { description: 'any text' },
  N: { description: 'a whole number; positions count from 0' },
  Score: { description: 'a floating-point number' },
  Value: { description: 'a number or text' },
  From: { description: 'the start of a range: an ISO day as text, or a number' },
  To: { description: 'the end of a range, which it includes' },
  Unit: { description: 'a unit, as `entity_unit` gives it or by its name: `mg`, `years`' },
  Measure: { description: 'the name of a measure: `flesch`' },
  Key: { description: 'the name of a value' },
  Id: { description: 'an identifier, as text' },
  Url: { description: 'a web address' },
  Dictionary: { description: 'the id of one of your dictionaries' },
  Classifier: { description: 'the id of a classifier' },
  Goal: { description: 'anything that can stand in the body of a rule' },
  Element: { description: 'a word, a word test, or one of the elements of `sequence`' },
};

export function argumentNamed(name: string): Argument | undefined {
  return ARGUMENTS[name.replace(/\d$/, '')];
}
