import { closure } from '../compile/call-graph.js';
import type { Call } from '../compile/calls.js';
import type { Compiled } from '../compile/compile.js';
import type { Facts } from '../facts/facts.js';
import { toTerm } from '../syntax/nodes.js';
import {
  type Compound,
  compound,
  freshVariable,
  renamed,
  type Term,
  variantKey,
} from '../terms.js';
import { NO_BINDINGS, unify } from '../unify.js';

/** A goal with fewer solutions multiplies nothing much. */
export const LONG_SCAN = 32;
/** Past this many, the goals differ each time, and so are no repeated search. */
const MOST_KEPT = 1000;
const LEAST_REPEATS = 4;

interface Scan {
  goal: Compound;
  times: number;
  solutions: number;
  /** When it last began, counted in scans. */
  began: number;
}

/** Notes the goals that go through much of the document, to tell which two made a rule slow. */
class Scans {
  readonly #byGoal = new Map<string, Scan>();
  #count = 0;

  note(goal: Compound, solutions: number): void {
    const key = variantKey(goal);
    const scan = this.#byGoal.get(key) ?? { goal, times: 0, solutions, began: 0 };
    if (this.#byGoal.size < MOST_KEPT) this.#byGoal.set(key, scan);
    scan.times++;
    scan.began = ++this.#count;
  }

  /** For a rule that ran out of time, if one of its goals searched again for each solution of another. */
  hint(rule: string, { graph, program }: Compiled): string | undefined {
    const calls = [...closure([rule], (key) => graph.get(key)!.own)].flatMap((key) =>
      graph.get(key)!.clauses.flatMap((clause) => clause.calls),
    );
    const written = [...this.#byGoal.values()]
      .map((scan) => ({ ...scan, calls: calls.filter((call) => asks(call, scan.goal)) }))
      .filter((scan) => scan.calls.length > 0);
    const [inner] = written.toSorted((a, b) => b.times * b.solutions - a.times * a.solutions);
    if (!inner || inner.times < LEAST_REPEATS) return undefined;
    const rarer = written.filter(({ times }) => times * 2 <= inner.times);
    const outer = rarer.toSorted((a, b) => b.began - a.began)[0] ?? inner;
    const second = inner.calls.at(-1)!;
    const first = outer.calls.find((call) => call !== second);
    if (!first) return undefined;
    const [one, other] = [first, second].map(({ node }) => program.sources.quote(node));
    return `Each of the ${outer.solutions} solutions of ${one} is tried with each of the ${inner.solutions} of ${other}. Right after the second, tie the two together with a goal such as same_sentence, near or inside. To check only that it holds, put it in once(…).`;
  }
}

/** Those of the running rule. */
export function scansOf(facts: Facts): Scans {
  return facts.cachedForRule(Scans, () => new Scans());
}

/** Whether the question can have come from this place in the source. */
function asks({ name, args, form, element }: Call, goal: Compound): boolean {
  if (!form || element || name !== goal.name) return false;
  const terms: Term[] = args.map((arg) => renamed(toTerm(arg)));
  const written = compound(name, ...(form.short ? [freshVariable(), ...terms] : terms));
  return unify(written, renamed(goal), NO_BINDINGS) !== undefined;
}
