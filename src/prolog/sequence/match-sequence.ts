import { positionsIn } from '../../document/ranges.js';
import type { Facts } from '../facts/facts.js';
import { isGround, isVariable, type Term, variablesOf } from '../terms.js';
import { type Bindings, NO_BINDINGS, substitute } from '../unify.js';
import { type Element, partsOf, variablesIn } from './element.js';
import { Matcher } from './matcher.js';
import type { Pattern } from './read-elements.js';
import { likelyStarts } from './starts.js';
import { Memo, type Step, stateKey } from './step.js';
import { accept } from './tests.js';

export interface SequenceMatch {
  from: number;
  to: number;
  /** The values of the variables that were asked for. */
  values: Term;
}

/** Every distinct match, in the order of their first words. A match takes at least one word. */
export function matchSequence(
  { element, checks }: Pattern,
  variables: Term[],
  facts: Facts,
  matcher = new Matcher(facts),
): SequenceMatch[] {
  const starts =
    likelyStarts(element, facts) ?? positionsIn({ from: 0, to: facts.document.words.length });
  if (starts.length === 0) return [];
  const matches: SequenceMatch[] = [];
  const shared = sharedVariables(element);
  matcher.beginSearch(shared);
  const [captured, given] = [checks.map(([value]) => value), checks.map(([, value]) => value)];
  const wanted = variablesOf([variables, captured, given]).map(({ variable }) => variable);
  markIdleTests(element, new Set([...shared, ...wanted]));
  const memo = new Memo([...variables, ...captured]);
  const seen = new Set<string | number>();

  const finish = (to: number, found: Bindings): boolean => {
    if (to === matcher.start) return false;
    const bindings = accept(
      given,
      captured.map((value) => substitute(value, found)),
      found,
    );
    const key = bindings && stateKey(to, variables, bindings);
    if (key !== undefined && !seen.has(key)) {
      seen.add(key);
      matches.push({ from: matcher.start, to, values: substitute(variables, bindings!) });
    }
    return true;
  };
  const last: Step = { run: finish, reads: [], isLast: true };
  const first = matcher.compile(element, last, { memo, mayOpen: true, wordwise: false });
  for (const start of starts) {
    matcher.start = start;
    if (first.run(start, NO_BINDINGS)) {
      memo.matched.clear();
      seen.clear();
    }
  }
  return matches;
}

const marked = new WeakSet<Element>();

/** Most tests name no word. Binding one for each would be most of a search's time. */
function markIdleTests(element: Element, read: Set<number>): void {
  if (marked.has(element)) return;
  marked.add(element);
  if (element.kind === 'test')
    element.bindsNothing = element.args.every((arg) =>
      isVariable(arg) ? !read.has(arg.variable) : isGround(arg),
    );
  for (const part of partsOf(element)) markIdleTests(part, read);
}

function sharedVariables(element: Element): Set<number> {
  const [seen, shared] = [new Set<number>(), new Set<number>()];
  for (const { variable } of variablesIn(element))
    (seen.has(variable) ? shared : seen).add(variable);
  return shared;
}
