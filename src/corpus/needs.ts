// Works out what a document must have for a program to match in it. Where it cannot tell, nothing.

import { clausesOf } from '../prolog/compile/call-graph.js';
import type { Compiled } from '../prolog/compile/compile.js';
import type { Program } from '../prolog/compile/program.js';
import { valueKey } from '../prolog/facts/lookup.js';
import { conjunctsOf, fixedClauses, type Goal, readGoal } from '../prolog/plan/goals.js';
import { ANY_WORD, elementArguments, PHRASE_LIST } from '../prolog/predicates/elements.js';
import { forEachNode, isCallable } from '../prolog/syntax/nodes.js';
import {
  hasFunctor,
  isCompound,
  isFloat,
  isGround,
  isVariable,
  renamed,
  type Term,
  textOf,
} from '../prolog/terms.js';
import { NO_BINDINGS, substitute, unify } from '../prolog/unify.js';
import { type Need, needOfFact, needOfWords } from './terms.js';

const NOTHING: Need = { all: [] };
/** Past these, searching the index would cost more than it saves. */
const [MOST_STEPS, MOST_DEPTH, MOST_VALUES] = [5000, 12, 500];
/** A document that is skipped would not print. */
const PRINTS = /^(?:write\w*|print|nl|tab|put_char|put_code|format)$/;
/** Where the goal stands in the goals that hold only if it does. */
const INNER_GOAL = new Map(
  Object.entries({
    'once/1': 0,
    'call/1': 0,
    'longest/2': 1,
    'setof/3': 1,
    'bagof/3': 1,
    '^/2': 1,
  }),
);
/** These are found only where a rule names them, and so are in no index. */
const UNLISTED_TYPES = new Set<Term>(['Phone', 'Ordinal']);

/** By variable, the values among which it is sure to be when its clause holds. */
type Values = ReadonlyMap<number, Term[]>;

function isNothing(need: Need): boolean {
  return 'all' in need && need.all.length === 0;
}

function all(needs: Need[]): Need {
  const parts = needs.flatMap((need) => ('all' in need ? need.all : need));
  return parts.length === 1 ? parts[0]! : { all: parts };
}

function any(needs: Need[]): Need {
  const parts = needs.flatMap((need) => ('any' in need ? need.any : need));
  if (parts.length > MOST_VALUES || parts.some(isNothing)) return NOTHING;
  return parts.length === 1 ? parts[0]! : { any: parts };
}

/**
 * Undefined if no document can be skipped.
 * @param givenKeys The `meta` keys that the request gives to every document.
 */
export function needOf(programs: Compiled[], givenKeys: string[]): Need | undefined {
  const need = any(
    programs.flatMap(({ program, rules }) =>
      prints(program)
        ? NOTHING
        : rules.map(({ key }) => new NeedFinder(program, givenKeys).ofOwn(key, [], new Map(), 0)),
    ),
  );
  return isNothing(need) ? undefined : need;
}

function prints(program: Program): boolean {
  let found = false;
  for (const { head, body } of clausesOf(program).flatMap(([, clauses]) => clauses)) {
    for (const root of [head, body])
      if (root)
        forEachNode(root, (node) => {
          found ||=
            isCallable(node) &&
            PRINTS.test(node.name) &&
            (node.kind === 'compound' || node.name === 'nl');
        });
  }
  return found;
}

class NeedFinder {
  #steps = 0;

  constructor(
    private readonly program: Program,
    private readonly givenKeys: string[],
  ) {}

  ofOwn(key: string, args: Term[], values: Values, depth: number): Need {
    const hasFacts = this.program.definitions.get(key)!.clauses.some(({ body }) => !body);
    const clauses = hasFacts ? undefined : fixedClauses(key, this.program);
    if (!clauses) return NOTHING;
    return any(
      clauses.map((clause) => {
        const inner = new Map<number, Term[]>();
        for (const [index, parameter] of clause.args.entries()) {
          const given = args[index] === undefined ? undefined : valuesOf(args[index], values);
          if (given && isVariable(parameter)) inner.set(parameter.variable, given);
        }
        return this.#ofBody(clause.body, inner, depth + 1);
      }),
    );
  }

  #ofBody(body: Term, outer: Values, depth: number): Need {
    if (depth > MOST_DEPTH) return NOTHING;
    const goals = conjunctsOf(body, this.program).map((goal) => readGoal(goal, this.program));
    const values = new Map([...outer, ...goals.flatMap((goal) => this.#valuesFrom(goal))]);
    return all(goals.map((goal) => this.#ofGoal(goal, values, depth)));
  }

  /** `X = a`, `member(X, [a, b])` and a list of facts each leave a variable few values. */
  #valuesFrom({ key, args, isOwn }: Goal): [number, Term[]][] {
    const listed = (variable: Term, items: Term[]): [number, Term[]][] =>
      isVariable(variable) && items.every(isGround) ? [[variable.variable, items]] : [];
    if (isOwn) {
      const isShort = this.program.definitions.get(key)!.clauses.length <= MOST_VALUES;
      const clauses = isShort && fixedClauses(key, this.program);
      return clauses
        ? args.flatMap((arg, at) =>
            listed(
              arg,
              clauses.map((clause) => clause.args[at]!),
            ),
          )
        : [];
    }
    if (key === '=/2') return [...listed(args[0]!, [args[1]!]), ...listed(args[1]!, [args[0]!])];
    return /^member(?:chk)?\/2$/.test(key) && Array.isArray(args[1])
      ? listed(args[0]!, args[1])
      : [];
  }

  #ofGoal(goal: Goal, values: Values, depth: number): Need {
    const { key, name, args, form } = goal;
    if (++this.#steps > MOST_STEPS || depth > MOST_DEPTH) return NOTHING;
    const ofEach = (): Need[] => args.map((arg) => this.#ofBody(arg, values, depth + 1));
    if (goal.isOwn) return this.ofOwn(key, args, values, depth);
    if (key === ';/2' || (form && name === 'or')) return any(ofEach());
    if (key === '->/2' || key === '*->/2') return all(ofEach());
    // The variables in a setof need not have the same values as outside it.
    if (INNER_GOAL.has(key))
      return this.#ofBody(
        args[INNER_GOAL.get(key)!]!,
        /of$/.test(name) ? new Map() : values,
        depth + 1,
      );
    if (form && name === 'sequence') return this.#ofElement(args, depth);
    return form ? this.#ofLibrary(goal, values) : NOTHING;
  }

  #ofLibrary(goal: Goal, values: Values): Need {
    const { name, args } = goal;
    const each = (term: Term, need: (value: Term) => Need): Need => {
      const given = valuesOf(term, values);
      return given ? any(given.map(need)) : NOTHING;
    };
    const last = args.at(-1)!;
    switch (name) {
      case 'mention':
        return each(last, (phrases) => this.#ofPhrases(phrases));
      case 'entity_type':
        return each(last, (type) =>
          UNLISTED_TYPES.has(type) ? NOTHING : needOfFact('entities', 'type', type),
        );
      case 'entity':
      case 'entity_id':
        // Without a capital, it may be the value of an entity of an unlisted type.
        return each(last, (title) =>
          /\p{Lu}/u.test(textOf(title) ?? '') ? needOfFact('entities', 'entity', title) : NOTHING,
        );
      case 'topic':
        return each(last, (title) => needOfFact('topics', 'topic', title));
      case 'coarse_topic':
        return each(last, (title) => needOfFact('coarseTopics', 'topic', title));
      case 'meta':
        return each(args[0]!, (key) => {
          if (this.givenKeys.some((given) => valueKey(given) === valueKey(key))) return NOTHING;
          const withValue = each(last, (value) => needOfFact('metadata', 'meta', key, value));
          return isNothing(withValue) ? needOfFact('metadata', 'meta', key) : withValue;
        });
    }
    const isWord = /^(?:token|lower|lemma|stem)(?:_overlap)?$/.test(name);
    return isWord ? each(last, ofWord) : NOTHING;
  }

  #ofPhrases(phrases: Term): Need {
    const stored =
      hasFunctor(phrases, PHRASE_LIST, 1) && this.program.phraseLists[phrases.args[0] as number];
    const list = stored || phrases;
    return Array.isArray(list) ? any(list.map((each) => this.#ofPhrases(each))) : ofWord(list);
  }

  #ofElement(element: Term, depth: number): Need {
    if (++this.#steps > MOST_STEPS || depth > MOST_DEPTH) return NOTHING;
    const ofEach = (items: Term[], deeper = 1): Need[] =>
      items.map((item) => this.#ofElement(item, depth + deeper));
    if (Array.isArray(element)) return all(ofEach(element, 0));
    if (!isCompound(element)) return element === ANY_WORD ? NOTHING : ofWord(element);
    const { name, args } = element;
    if (!elementArguments(name, args.length))
      return this.#ofGoal(readGoal(element, this.program), new Map(), depth);
    if (name === 'or' || name === ';') return any(ofEach(args));
    if (name === 'and' || name === ',') return all(ofEach(args, 0));
    if (name === 'pattern') return this.#ofPattern(args[0]!, depth + 1);
    const isRequired = /^(?:capture|one_or_more|followed_by|preceded_by)$/.test(name);
    return isRequired ? this.#ofElement(args.at(-1)!, depth) : NOTHING;
  }

  #ofPattern(name: Term, depth: number): Need {
    const clauses =
      this.program.definitions.has('pattern/2') && fixedClauses('pattern/2', this.program);
    if (!clauses) return NOTHING;
    const alternatives = clauses.flatMap(({ args }) => {
      const [head, body] = renamed(args) as Term[];
      const bindings = unify(head!, name, NO_BINDINGS);
      return bindings ? this.#ofElement(substitute(body!, bindings), depth) : [];
    });
    return alternatives.length > 0 ? any(alternatives) : NOTHING;
  }
}

function valuesOf(term: Term, values: Values): Term[] | undefined {
  if (isVariable(term)) return values.get(term.variable);
  return isGround(term) ? [term] : undefined;
}

function ofWord(word: Term): Need {
  const text = textOf(word);
  // A float equals a word by its number, which may be written otherwise.
  return text === undefined || isFloat(word) ? NOTHING : needOfWords(text);
}
