import { nearest } from '../../errors/nearest.js';
import type { CallGraph } from '../compile/call-graph.js';
import type { Call } from '../compile/calls.js';
import type { Program } from '../compile/program.js';
import { type Finding, shorten, warning } from '../diagnostics.js';
import { argumentNamed, type LiteralKind } from '../predicates/arguments.js';
import { argumentAt } from '../predicates/table.js';
import type { Node } from '../syntax/nodes.js';
import { quoteAtom } from '../syntax/write-term.js';

export type ClosedKind =
  'tag' | 'upos' | 'stanford' | 'universal' | 'entityType' | 'topic' | 'coarseTopic';

/** What the annotators can give, as far as checking needs to know. */
export interface Vocabulary {
  /** The words that the tokeniser cuts a text into. */
  cut(text: string): string[];
  /** Every lemma that a word can get, likeliest first. */
  lemmasOf(word: string): string[];
  /** The word's stem, unless the word can itself be a stem. */
  stemInstead(word: string): string | undefined;
  valuesOf(kind: ClosedKind): readonly string[];
  /** The title of the entity with this name, if one is known. An entity can be a topic. */
  entityTitle(name: string): string | undefined;
}

type Objection = [reason: string, hint: string];
type Check = (text: string, vocabulary: Vocabulary) => Objection | undefined;

const MAX_FINDINGS = 200;
const ROLES = ['SUBJECT', 'OBJECT', 'OTHER'];

/** Finds literals that no document can ever match. */
export function checkLiterals(
  program: Program,
  graph: CallGraph,
  vocabulary: Vocabulary,
): Finding[] {
  const findings: Finding[] = [];
  for (const { clauses } of graph.values()) {
    for (const call of clauses.flatMap(({ calls }) => calls)) {
      if (findings.length >= MAX_FINDINGS) return findings;
      call.args.forEach((arg, index) => {
        const finding =
          call.form && checkArgument(call, arg, argumentAt(call.form, index), program, vocabulary);
        if (finding) findings.push(finding);
      });
    }
  }
  return findings;
}

function checkArgument(
  call: Call,
  arg: Node,
  argument: string,
  program: Program,
  vocabulary: Vocabulary,
): Finding | undefined {
  const { literal, isId } = argumentNamed(argument)!;
  const never = ([reason, hint]: Objection, code = 'never_matches'): Finding =>
    warning(
      code,
      call.node.at,
      `${shorten(program.sources.quote(call.node), 80)} can never match: ${reason}`,
      hint,
    );
  if (arg.kind === 'list' && literal && literal !== 'phrase') {
    return never([
      'it takes one value, not a list.',
      'Use or(…) with a test for each, or mention(Span, [a, b]).',
    ]);
  }
  if (
    isId &&
    (arg.kind === 'atom' || arg.kind === 'number') &&
    call.name !== 'similar' &&
    call.name !== 'text'
  ) {
    const hint = 'Put a variable there, and say what it is in another goal: lemma(W, buy).';
    return never([
      `its argument ${argument} is ${argumentNamed(argument)!.description}, not text.`,
      hint,
    ]);
  }
  if (arg.kind !== 'atom' || !literal) return undefined;
  // The one word of a fuzzy test may be misspelt in any way.
  const objection =
    call.name === 'fuzzy' && !/\s/.test(arg.name)
      ? undefined
      : CHECKS[literal]?.(arg.name, vocabulary);
  return objection && never(objection);
}

const oneWord: Check = (text, vocabulary) => {
  const words = vocabulary.cut(text);
  if (words.length === 1 && !/\s/.test(text)) return undefined;
  if (words.length === 0) return ['white space is not a word.', 'Leave it out.'];
  const written = words.slice(0, 8).map(quoteAtom).join(', ');
  return [
    words.length > 1 ? `that is ${words.length} words.` : 'a word has no spaces.',
    `Did you mean mention(${quoteAtom(shorten(text, 60))}), or sequence(${written})?`,
  ];
};

const lemma: Check = (text, vocabulary) => {
  const lemmas = vocabulary.lemmasOf(text);
  if (lemmas.includes(text.normalize().replaceAll('’', "'"))) return undefined;
  const hint = `Did you mean lemma(${quoteAtom(lemmas[0] ?? text.toLowerCase())}), or token(${quoteAtom(text)})?`;
  return ['lemmas are lower-case root forms.', hint];
};

const stem: Check = (text, vocabulary) => {
  const instead = vocabulary.stemInstead(text);
  if (instead === undefined) return undefined;
  const root = vocabulary.lemmasOf(text)[0] ?? text;
  return [
    'stems are lower-case and cut short.',
    `Did you mean stem(${quoteAtom(instead)}), or lemma(${quoteAtom(root)})?`,
  ];
};

const lowerCase: Check = (text) =>
  text === text.toLowerCase()
    ? undefined
    : [
        'it has a capital.',
        `Did you mean lower(${quoteAtom(text.toLowerCase())}), or token(${quoteAtom(text)})?`,
      ];

/** A value from a fixed list. `elsewhere` names the predicate for a value from a neighbouring list. */
function oneOf(kind: ClosedKind | 'role', what: string, elsewhere?: [ClosedKind, string]): Check {
  return (text, vocabulary) => {
    const values = kind === 'role' ? ROLES : vocabulary.valuesOf(kind);
    if (values.includes(text)) return undefined;
    const title = kind === 'topic' ? vocabulary.entityTitle(text) : undefined;
    if (title === text) return undefined;
    const reason = `${quoteAtom(shorten(text, 60))} is not ${what}.`;
    const same = (other: string): boolean => other.toLowerCase() === text.toLowerCase();
    const theirs = elsewhere && vocabulary.valuesOf(elsewhere[0]).find(same);
    if (theirs && !values.some(same))
      return [reason, `Did you mean ${elsewhere[1].replace('_X', quoteAtom(theirs))}?`];
    const close =
      values.find(same) ??
      title ??
      nearest(text, values) ??
      values.find(
        (value) => kind === 'topic' && value.toLowerCase().endsWith(` ${text.toLowerCase()}`),
      );
    const choices = values.length <= 70 ? `The choices are: ${values.join(' ')}` : '';
    return [
      reason,
      [close && `Did you mean ${quoteAtom(close)}?`, choices].filter(Boolean).join(' ') ||
        'The docs list the choices.',
    ];
  };
}

const both =
  (first: Check, second: Check): Check =>
  (text, vocabulary) =>
    first(text, vocabulary) ?? second(text, vocabulary);

const CHECKS: Partial<Record<LiteralKind, Check>> = {
  token: oneWord,
  lower: both(oneWord, lowerCase),
  lemma: both(oneWord, lemma),
  stem: both(oneWord, stem),
  tag: oneOf('tag', 'a Penn Treebank tag', ['upos', 'upos(_X)']),
  upos: oneOf('upos', 'a Universal Dependencies tag', ['tag', 'part_of_speech(_X)']),
  stanford: oneOf('stanford', 'a Stanford dependency', ['universal', 'dep(Word, Head, _X)']),
  universal: oneOf('universal', 'a Universal Dependencies relation', [
    'stanford',
    'parent(Word, Head, _X)',
  ]),
  role: oneOf('role', 'the role of a param'),
  entityType: oneOf('entityType', 'a type of entity'),
  topic: oneOf('topic', 'a known topic', ['coarseTopic', 'coarse_topic(_X)']),
  coarseTopic: oneOf('coarseTopic', 'a coarse topic', ['topic', 'topic(_X)']),
};
