import { nearest } from '../../errors/nearest.js';
import type { Program } from '../compile/program.js';
import { shorten } from '../diagnostics.js';
import { spanOf, textIn, wordId } from '../facts/annotations.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import type { Facts } from '../facts/facts.js';
import { agrees, type Row } from '../facts/lookup.js';
import { formOf } from '../predicates/table.js';
import { matchSequence, type SequenceMatch } from '../sequence/match-sequence.js';
import { readElements } from '../sequence/read-elements.js';
import { showTerm } from '../solve/describe-error.js';
import { surroundingsOf } from '../solve/sequence-lookup.js';
import {
  type Compound,
  freshVariable,
  hasFunctor,
  indicator,
  isCompound,
  isGround,
  isVariable,
  type Term,
} from '../terms.js';

const MAX_LISTED = 5;

/** One question that a goal asked about the document. */
export interface Question {
  goal: Compound;
  /** The first answer, if there was one. */
  first: Row | undefined;
}

/** What was there instead, for a question that had no answer. */
export function describeMiss(
  { name, args }: Compound,
  facts: Facts,
  program: Program,
): string | undefined {
  const show = (term: Term): string => showTerm(term, facts, 60);
  if (name === 'sequence') return describeSequence(args, facts, program);
  if (name === 'mention' || name === 'text_matches' || name === 'regex' || name === 'fuzzy') {
    const wanted = isCompound(args[1]) ? 'any of the phrases' : show(args[1]!);
    return isVariable(args[0])
      ? `nothing in the text fits ${wanted}`
      : `${show(args[0]!)} does not fit ${wanted}`;
  }
  if (name === 'related') {
    const relation =
      typeof args[0] === 'number'
        ? 'near enough to'
        : { overlaps: 'overlapping', same_sentence: 'in the sentence of' }[args[0] as string];
    return `${show(args[1]!)} is not ${relation ?? args[0]} ${show(args[2]!)}`;
  }
  if (name === 'in_scope')
    return `${isVariable(args[2]) ? 'nothing is' : `${show(args[2]!)} is not`} ${args[0]}`;
  const lookup = DOCUMENT_FACTS.get(indicator(name, args.length));
  if (name === 'svo') {
    const all = lookup!(args.map(freshVariable), facts).map(
      (row) => `svo(${row.map((word) => show(word!)).join(', ')})`,
    );
    return `the text has ${all.length > 0 ? `only ${listed(all)}` : 'no verb with both a subject and an object'}`;
  }
  const column = args.findLastIndex(isGround);
  if (!lookup?.prepare || !formOf(name, args.length)) return undefined;
  if (column < 0) return `the text has no ${name} at all`;
  if (column === 0 && isCompound(args[0])) return `${show(args[0])} has no ${name}`;
  const relaxed = args.with(column, freshVariable());
  const rows = lookup(relaxed, facts).filter((row) =>
    relaxed.every((arg, at) => !isGround(arg) || agrees(arg, row[at]!)),
  );
  const values = [...new Set(rows.map((row) => show(row[column]!)))];
  const subject = relaxed.find((arg) => isCompound(arg));
  if (subject)
    return `${show(subject)} has ${values.length > 0 ? `${name} ${listed(values)}` : `no ${name}`}`;
  const close =
    values.length > MAX_LISTED && formOf(name, args.length)!.predicate.takes === 'word'
      ? nearest(show(args[column]!), values)
      : undefined;
  const others = close
    ? `; the nearest is ${close}`
    : values.length > 0
      ? `; it has ${listed(values)}`
      : '';
  return `the text has no ${name} ${show(args[column]!)}${others}`;
}

/** What a goal under `not` found. */
export function describeHit(
  { goal: { name, args }, first }: Question,
  facts: Facts,
  program: Program,
): string | undefined {
  const values = args.map((arg, column) => first?.[column] ?? arg);
  const show = (term: Term): string => showTerm(term, facts, 60);
  if (name === 'in_scope') return `${show(values[2]!)} is ${args[0]} by ${show(values[3]!)}`;
  if (name === 'sequence') {
    if (hasFunctor(values[3], 'needs', 2)) return undefined;
    const [match] = matchesOf(args[0] as Term[], args[2]!, facts, program);
    return match && `the text has ${show(spanOf(match))}`;
  }
  return formOf(name, args.length) && `${name}(${values.map(show).join(', ')}) holds`;
}

function listed(values: string[]): string {
  return values.slice(0, MAX_LISTED).join(', ') + (values.length > MAX_LISTED ? ', …' : '');
}

function matchesOf(
  elements: Term[],
  supplied: Term,
  facts: Facts,
  program: Program,
): SequenceMatch[] {
  return matchSequence(readElements(elements, surroundingsOf(supplied, facts, program)), [], facts);
}

/** The longest start of the sequence that does match, and the word that stops it. */
function describeSequence([given, , supplied]: Term[], facts: Facts, program: Program): string {
  const elements = unwrapped(given!);
  for (let length = elements.length - 1; length > 0; length--) {
    const [match] = matchesOf(elements.slice(0, length), supplied!, facts, program);
    if (!match) continue;
    const lemma = facts.document.words.lemma(match.to);
    const tag =
      facts.source.layers.has('syntax') && lemma ? `, ${facts.layer('syntax')[match.to]!.tag}` : '';
    const next = lemma
      ? `${showTerm(wordId(match.to), facts)} (lemma ${shorten(lemma, 40)}${tag})`
      : 'the end of the text';
    return `after "${shorten(textIn(facts, match), 60)}" comes ${next}, not ${showTerm(elements[length]!, facts)}`;
  }
  return `nothing in the text fits ${showTerm(elements[0] ?? [], facts)}`;
}

/** The elements in a row, without the groups and captures around them. */
function unwrapped(term: Term): Term[] {
  if (Array.isArray(term)) return term.flatMap(unwrapped);
  return hasFunctor(term, 'capture', 2) ? unwrapped(term.args[1]!) : [term];
}
