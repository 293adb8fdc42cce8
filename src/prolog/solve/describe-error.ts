import { shorten } from '../diagnostics.js';
import { coveredText } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import { ANY_WORD } from '../predicates/elements.js';
import { writeTerm } from '../syntax/write-term.js';
import { hasFunctor, isCompound, isVariable, type Term } from '../terms.js';

export interface Description {
  code: string;
  message: string;
  hint: string;
}

/** A term for an author to read: an annotation shows as its text. */
export function showTerm(term: Term, facts: Facts, length = 80): string {
  const portray = (inner: Term): string | undefined => {
    if (isVariable(inner) || inner === ANY_WORD) return '_';
    const text = isCompound(inner) ? coveredText(facts, inner) : undefined;
    return text === undefined ? undefined : `"${shorten(text, length).replace(/\s+/g, ' ')}"`;
  };
  return shorten(portray(term) ?? writeTerm(term, { quoted: true, portray }), length + 2);
}

/** Says what an uncaught exception means for the author. */
export function describeError(ball: Term, facts: Facts): Description {
  const show = (term: Term | undefined): string => showTerm(term ?? '', facts);
  if (!hasFunctor(ball, 'error', 2)) {
    return {
      code: 'uncaught_exception',
      message: `Nothing catches the exception ${show(ball)}.`,
      hint: 'Put catch/3 around the goal that throws it.',
    };
  }
  const [formal, context] = ball.args as [Term, Term];
  const { name, args } = isCompound(formal) ? formal : { name: show(formal), args: [] };
  const described = describeFormal(name, args, show) ?? [
    'The rule raised an error.',
    'Check the arguments of the goal.',
  ];
  const code = codeOf(name, args);
  if (!hasFunctor(context, 'explanation', 1) || typeof context.args[0] !== 'string') {
    return { code, message: `${described[0]} (${show(formal)})`, hint: described[1] };
  }
  const [message = '', ...advice] = shorten(context.args[0], 400).split(/(?<=\.) /);
  return { code, message, hint: advice.join(' ') || described[1] };
}

function codeOf(name: string, args: Term[]): string {
  if (name === 'existence_error' && args[0] === 'procedure') return 'unknown_predicate';
  if (name === 'permission_error' && args[1] === 'sandboxed') return 'forbidden';
  return /^[a-z]{1,20}_error$/.test(name) ? name : 'runtime_error';
}

function describeFormal(
  name: string,
  args: Term[],
  show: (term: Term | undefined) => string,
): [string, string] | undefined {
  const [kind, culprit] = args;
  switch (name) {
    case 'instantiation_error':
      return [
        'A variable has no value where one is needed.',
        'Put the goal that finds it earlier in the rule.',
      ];
    case 'type_error':
      return kind === 'evaluable' || hasFunctor(culprit, '$word', 1)
        ? [
            'Arithmetic met something that is no number.',
            'Get a number from entity_value/2, or from a text with atom_number/2. A date is text: compare it with @< or @>.',
          ]
        : [
            `${show(culprit)} stands where a value of type ${show(kind)} is needed.`,
            'For the text of a word or an entity, use text/2.',
          ];
    case 'evaluation_error':
      return kind === 'int_overflow'
        ? ['A number grew too large.', 'The default engine, swi, has integers of any size.']
        : ['A calculation has no result.', 'Test for this case first, such as a division by zero.'];
    case 'permission_error':
      return culprit === 'static_procedure'
        ? [
            `${show(args[2])} cannot be changed while rules run.`,
            `If it is yours, add the line :- dynamic ${show(args[2])}.`,
          ]
        : [
            'The rule did something that is not allowed.',
            'Rules see only the document: no files, modules, network or system.',
          ];
    case 'representation_error':
      return [
        'A value cannot be represented.',
        'A result must be a finite term: look for a goal such as X = f(X).',
      ];
    default:
      return undefined;
  }
}
