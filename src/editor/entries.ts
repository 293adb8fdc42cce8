import type { Definition, Program } from '../prolog/compile/program.js';
import { ruleNames, rulesNamed } from '../prolog/compile/rules.js';
import { argumentNamed } from '../prolog/predicates/arguments.js';
import { ELEMENTS } from '../prolog/predicates/elements.js';
import type { Predicate } from '../prolog/predicates/predicate.js';
import { STANDARD_PREDICATES } from '../prolog/predicates/standard.js';
import { PREDICATES } from '../prolog/predicates/table.js';
import { quoteAtom } from '../prolog/syntax/write-term.js';

/** Something that can be called, as help describes it. Its texts mark code with backticks. */
export interface Entry {
  name: string;
  signature: string;
  parameters: { name: string; description?: string }[];
  /** It takes any number of arguments like its first. */
  variadic: boolean;
  summary: string;
  group: string;
  predicate?: Predicate;
}

export const OWN_GROUP = 'Your rules';
export const ELEMENT_GROUP = 'Inside a sequence';

function entry(
  name: string,
  names: string[],
  summary: string,
  group: string,
  variadic = false,
): Entry {
  const shown = variadic ? [...names, '…'] : names;
  const signature = quoteAtom(name) + (names.length > 0 ? `(${shown.join(', ')})` : '');
  return {
    name,
    signature,
    parameters: names.map((each) => ({ name: each })),
    variadic,
    summary,
    group,
  };
}

function fromSignature(signature: string, summary: string, group: string): Entry {
  const [name, ...names] = signature.match(/\w+/g)!;
  return entry(name, names, summary, group, signature.includes('…'));
}

/** The predicates and the elements of `sequence`. */
export const ENTRIES: Entry[] = [
  ...PREDICATES.map((predicate) => ({
    ...entry(
      predicate.name,
      predicate.args,
      predicate.summary,
      predicate.group,
      predicate.variadic,
    ),
    parameters: predicate.args.map((name) => ({
      name,
      description: argumentNamed(name)!.description,
    })),
    predicate,
  })),
  ...ELEMENTS.map(({ signature, summary }) => fromSignature(signature, summary, ELEMENT_GROUP)),
];

export const DIRECTIVES: Entry[] = Object.entries({
  'use_rule_set(Name)': 'Imports the newest version of a rule set.',
  'use_rule_set(Name, Version)': 'Imports that version of a stored rule set.',
  'use_rules(Path)': "Imports a file. The path starts from this file's folder.",
  'module(Name, Exports)': 'Lists what an importer sees, as in `[pet/1]`. The rest is private.',
}).map(([signature, summary]) => fromSignature(signature, summary, 'Directives'));

export const STANDARD: Entry[] = [...STANDARD_PREDICATES.values()]
  .filter(({ name }) => /^[a-z]/.test(name))
  .map(({ name, args, swiOnly }) => {
    const names = args.map((mark, index) => `${mark === '?' ? 'Term' : 'Goal'}${index + 1}`);
    const summary = `A standard Prolog predicate${swiOnly ? ', on the default engine only' : ''}.`;
    return entry(name, names, summary, 'Standard predicates');
  });

/** The rules that a program defines or imports, each with the comment above it. */
export function ownEntries(program: Program): Entry[] {
  return rulesNamed([...ruleNames(program)], program)
    .filter(({ key }) => key !== 'pattern/2')
    .map(({ definition, argumentNames }) =>
      entry(definition.name, argumentNames, commentAbove(definition, program), OWN_GROUP),
    );
}

function commentAbove({ at, clauses }: Definition, { sources }: Program): string {
  const start = clauses[0]?.head.at ?? at;
  const { text, base } = sources.sourceAt(start);
  const lines: string[] = [];
  for (let end = text.lastIndexOf('\n', start - base); end > 0; ) {
    const from = text.lastIndexOf('\n', end - 1);
    if (text[from + 1] !== '%') break;
    lines.unshift(text.slice(from + 1, end).replace(/^%+!? ?|\r$/g, ''));
    end = from;
  }
  return lines.join('\n');
}

/** Whether it can be written with this many arguments. */
export function takes(
  { parameters: { length }, variadic, predicate }: Entry,
  count: number,
): boolean {
  return (
    count === length ||
    (variadic && count > 0) ||
    (predicate?.shortForm === true && count === length - 1)
  );
}
