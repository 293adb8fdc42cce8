import { indicator } from '../terms.js';
import { CONTEXT_PREDICATES } from './context.js';
import { ENTITY_PREDICATES } from './entities.js';
import { EVENT_PREDICATES } from './events.js';
import { GRAMMAR_PREDICATES } from './grammar.js';
import { MEANING_PREDICATES } from './meaning.js';
import type { Predicate } from './predicate.js';
import { READABILITY_PREDICATES } from './readability.js';
import { REFERENCE_PREDICATES } from './references.js';
import { LOGIC_PREDICATES, SPAN_PREDICATES } from './spans.js';
import { STRUCTURE_PREDICATES } from './structure.js';
import { WORD_PREDICATES } from './words.js';

/** The one table of predicates. Planning, checks, the sandbox and the reference all read it. */
export const PREDICATES: Predicate[] = [
  ...WORD_PREDICATES,
  ...SPAN_PREDICATES,
  ...STRUCTURE_PREDICATES,
  ...ENTITY_PREDICATES,
  ...EVENT_PREDICATES,
  ...GRAMMAR_PREDICATES,
  ...REFERENCE_PREDICATES,
  ...CONTEXT_PREDICATES,
  ...MEANING_PREDICATES,
  ...READABILITY_PREDICATES,
  ...LOGIC_PREDICATES,
];

/** One way to call a predicate. */
export interface Form {
  predicate: Predicate;
  /** The first argument is left out. */
  short: boolean;
}

export const FORMS = new Map<string, Form>(
  PREDICATES.filter(({ variadic }) => !variadic).flatMap((predicate) => {
    const { name, args, shortForm } = predicate;
    const forms: [string, Form][] = [[indicator(name, args.length), { predicate, short: false }]];
    if (shortForm) forms.push([indicator(name, args.length - 1), { predicate, short: true }]);
    return forms;
  }),
);

const VARIADIC = new Map(
  PREDICATES.filter(({ variadic }) => variadic).map((predicate) => [
    predicate.name,
    { predicate, short: false },
  ]),
);

export function formOf(name: string, arity: number): Form | undefined {
  return FORMS.get(indicator(name, arity)) ?? (arity > 0 ? VARIADIC.get(name) : undefined);
}

/** The name, in the table of arguments, of the argument at an index. */
export function argumentAt({ predicate, short }: Form, index: number): string {
  return predicate.args[predicate.variadic ? 0 : index + Number(short)]!;
}
