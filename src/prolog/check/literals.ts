import { nearest } from '../../errors/nearest.js';
import type { CallGraph } from '../compile/call-graph.js';
import type { Call } from '../compile/calls.js';
import type { Clause, Program } from '../compile/program.js';
import {
  type Edit,
  type Finding,
  replacing,
  type SourceMap,
  shorten,
  warning,
} from '../diagnostics.js';
import { argumentNamed, type LiteralKind } from '../predicates/arguments.js';
import { argumentAt, formOf } from '../predicates/table.js';
import { quoteAtom } from '../syntax/write-term.js';
import { inPlaceOf, rewritten, unusedName } from './rewriting.js';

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

/** Another value for the argument, or the same under a neighbouring predicate, or other words. */
type Offer = { value: string; goal?: true; under?: string } | { words: string[]; phrase: string };
type Objection = [reason: string, offers: Offer[], advice?: string];
type Check = (text: string, vocabulary: Vocabulary) => Objection | undefined;

/** One argument of one call. */
interface Site {
  clause: Partial<Clause>;
  call: Call;
  index: number;
  sources: SourceMap;
}

const MAX_FINDINGS = 200;
const MAX_OFFERED = 50;
const ROLES = ['SUBJECT', 'OBJECT', 'OTHER'];

/** Finds literals that no document can ever match. */
export function checkLiterals(
  program: Program,
  graph: CallGraph,
  vocabulary: Vocabulary,
): Finding[] {
  const findings: Finding[] = [];
  for (const { clauses } of graph.values()) {
    for (const { clause, calls } of clauses) {
      for (const call of calls.filter(({ form }) => form)) {
        if (findings.length >= MAX_FINDINGS) return findings;
        for (const index of call.args.keys()) {
          const finding = checkArgument(
            { clause, call, index, sources: program.sources },
            vocabulary,
          );
          if (finding) findings.push(finding);
        }
      }
    }
  }
  return findings;
}

function checkArgument(site: Site, vocabulary: Vocabulary): Finding | undefined {
  const { clause, call, index, sources } = site;
  const arg = call.args[index]!;
  const argument = argumentAt(call.form!, index);
  const { literal, isId, kind, description } = argumentNamed(argument)!;
  const never = (reason: string, hint: string, fixes: Edit[] = []): Finding => {
    const message = `${shorten(sources.quote(call.node), 80)} can never match: ${reason}`;
    return warning('never_matches', call.node.at, message, hint, fixes);
  };
  if (arg.kind === 'list' && literal && literal !== 'phrase') {
    const isFew = !arg.tail && !arg.quoted && arg.args.length > 0 && arg.args.length <= MAX_OFFERED;
    const tests = isFew
      ? arg.args.map((item) => rewritten(call, index, sources.slice(item), sources))
      : [];
    const hint = 'Use or(…) with a test for each, or mention(Span, [a, b]).';
    return never(
      'it takes one value, not a list.',
      hint,
      isFew ? [replacing(call.node, `or(${tests.join(', ')})`)] : [],
    );
  }
  if (
    isId &&
    (arg.kind === 'atom' || arg.kind === 'number') &&
    call.name !== 'similar' &&
    call.name !== 'text'
  ) {
    const variable = unusedName(kind === 'word' ? 'W' : 'X', clause);
    const text = sources.slice(arg);
    const test =
      kind === 'entity'
        ? 'entity'
        : kind !== 'word'
          ? 'mention'
          : /^\p{Ll}/u.test(text)
            ? 'lemma'
            : 'token';
    const finder = `${test}(${variable}, ${text})`;
    const goals = `${finder}, ${rewritten(call, index, variable, sources)}`;
    const isFound = !call.element && [undefined, 'word', 'entity', 'span'].includes(kind);
    return never(
      `its argument ${argument} is ${description}, not text.`,
      `Put a variable there, and say what it is in another goal${isFound ? `: ${shorten(finder, 80)}` : ''}.`,
      isFound ? [replacing(call.node, inPlaceOf(call, clause, goals))] : [],
    );
  }
  // The one word of a fuzzy test may be misspelt in any way.
  if (arg.kind !== 'atom' || !literal || (call.name === 'fuzzy' && !/\s/.test(arg.name)))
    return undefined;
  const [reason, offers = [], advice] = CHECKS[literal]?.(arg.name, vocabulary) ?? [];
  if (!reason) return undefined;
  const fixes = offers.flatMap((offer) => editsFor(offer, site));
  const shown = fixes.map(({ text }) => shorten(text.replace(/\s+/g, ' '), 120));
  const question = shown.length > 0 && `Did you mean ${shown.join(', or ')}?`;
  return never(
    reason,
    [question, advice].filter(Boolean).join(' ') || 'The docs list the choices.',
    fixes,
  );
}

function editsFor(offer: Offer, { call, index, sources }: Site): Edit[] {
  const { node, name, args, element } = call;
  if ('words' in offer) {
    const subject = index > 0 ? sources.slice(args[0]!) : undefined;
    const words = offer.words.map(quoteAtom).join(', ');
    const run = subject ? `capture(${subject}, [${words}])` : element ? `[${words}]` : words;
    const mention = `mention(${subject ? `${subject}, ` : ''}${quoteAtom(offer.phrase)})`;
    return [mention, element ? run : `sequence(${run})`].map((text) => replacing(node, text));
  }
  const value = quoteAtom(offer.value);
  if (!offer.under && !offer.goal) return [replacing(args[index]!, value)];
  const other = offer.under && offer.under + (name.endsWith('_overlap') ? '_overlap' : '');
  if (other && !formOf(other, args.length)) return [];
  return [replacing(node, rewritten(call, index, value, sources, other))];
}

const oneWord: Check = (text, vocabulary) => {
  const words = vocabulary.cut(text);
  if (words.length === 1 && !/\s/.test(text)) return undefined;
  if (words.length === 0) return ['white space is not a word.', [], 'Leave it out.'];
  const reason = words.length > 1 ? `that is ${words.length} words.` : 'a word has no spaces.';
  return [reason, [{ words, phrase: text }]];
};

const lemma: Check = (text, vocabulary) => {
  const lemmas = vocabulary.lemmasOf(text);
  if (lemmas.includes(text.normalize().replaceAll('’', "'"))) return undefined;
  const value = lemmas[0] ?? text.toLowerCase();
  return [
    'lemmas are lower-case root forms.',
    [
      { value, goal: true },
      { value: text, under: 'token' },
    ],
  ];
};

const stem: Check = (text, vocabulary) => {
  const value = vocabulary.stemInstead(text);
  if (value === undefined) return undefined;
  const root = vocabulary.lemmasOf(text)[0] ?? text;
  return [
    'stems are lower-case and cut short.',
    [
      { value, goal: true },
      { value: root, under: 'lemma' },
    ],
  ];
};

const lowerCase: Check = (text) => {
  const value = text.toLowerCase();
  if (text === value) return undefined;
  return [
    'it has a capital.',
    [
      { value, goal: true },
      { value: text, under: 'token' },
    ],
  ];
};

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
      return [
        reason,
        [{ value: theirs, under: elsewhere[1] }],
        `It is one that ${elsewhere[1]} takes.`,
      ];
    const close =
      values.find(same) ??
      title ??
      nearest(text, values) ??
      values.find(
        (value) => kind === 'topic' && value.toLowerCase().endsWith(` ${text.toLowerCase()}`),
      );
    const choices = values.length <= 70 ? `The choices are: ${values.join(' ')}` : undefined;
    return [reason, close ? [{ value: close }] : [], choices];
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
  tag: oneOf('tag', 'a Penn Treebank tag', ['upos', 'upos']),
  upos: oneOf('upos', 'a Universal Dependencies tag', ['tag', 'part_of_speech']),
  stanford: oneOf('stanford', 'a Stanford dependency', ['universal', 'dep']),
  universal: oneOf('universal', 'a Universal Dependencies relation', ['stanford', 'parent']),
  role: oneOf('role', 'the role of a param'),
  entityType: oneOf('entityType', 'a type of entity'),
  topic: oneOf('topic', 'a known topic', ['coarseTopic', 'coarse_topic']),
  coarseTopic: oneOf('coarseTopic', 'a coarse topic', ['topic', 'topic']),
};
