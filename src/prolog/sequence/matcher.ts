import { lazily } from '../../data/remember.js';
import { spanOf } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import { freshVariable, renamed, type Term, variablesOf, variantKey } from '../terms.js';
import { type Bindings, NO_BINDINGS, substitute, unify } from '../unify.js';
import { boundIn, type Element, widthOf } from './element.js';
import { leftRecursion } from './read-elements.js';
import { alsoReading, Memo, remembered, type Step, setIn, stateKey } from './step.js';
import { accept, matcherOf, type Reach, widthIn } from './tests.js';

type Of<Kind extends Element['kind']> = Element & { kind: Kind };
type Finder = (at: number, bindings: Bindings) => Reach[];

interface Setting {
  memo: Memo;
  /** It may be that no word comes before this element in the match. */
  mayOpen: boolean;
  /** It is part of a test on one word. */
  wordwise: boolean;
}

function eitherOf(steps: Step[]): Step['mayRun'] {
  if (steps.some(({ mayRun }) => !mayRun)) return undefined;
  return (at) => steps.some((step) => step.mayRun!(at));
}

/** Turns elements into steps for searches of one document. */
export class Matcher {
  /** Where the match that is being tried began. */
  start = 0;
  /** The variables that occur more than once in the pattern. */
  #shared = new Set<number>();
  readonly #wordCount: number;
  /** Parts of a pattern that are kept between searches keep their steps too. */
  readonly #searches = new WeakMap<Element, Map<string, Finder>>();
  readonly #recursions = new Map<
    string,
    { name: Term; find: Finder; found: Map<number, Reach[] | undefined> }
  >();

  constructor(private readonly facts: Facts) {
    this.#wordCount = facts.document.words.length;
  }

  beginSearch(shared: Set<number>): void {
    this.#shared = shared;
    this.#recursions.clear();
  }

  compile(element: Element, next: Step, setting: Setting): Step {
    switch (element.kind) {
      case 'group': {
        const firstWord = element.items.findIndex((item) => widthOf(item)[0] > 0);
        return element.items.reduceRight((rest, item, index) => {
          const mayOpen = setting.mayOpen && (firstWord < 0 || index <= firstWord);
          return this.compile(item, rest, { ...setting, mayOpen });
        }, next);
      }
      case 'or': {
        const rest = remembered(next, setting.memo);
        const steps = element.items.map((item) => this.compile(item, rest, setting));
        const run: Step['run'] = (at, bindings) => {
          let matched = false;
          for (const step of steps) if (step.run(at, bindings)) matched = true;
          return matched;
        };
        return {
          run,
          mayRun: eitherOf(steps),
          reads: alsoReading(
            next,
            steps.flatMap(({ reads }) => reads),
          ),
        };
      }
      case 'optional':
        return this.#optional(element.item, next, setting);
      case 'repeat':
        return this.#repeat(element, next, setting);
      case 'gap':
        return this.#gap(element, next, setting);
      case 'capture':
        return this.#capture(element, next, setting);
      default: {
        const find = this.#finder(element, setting.wordwise);
        const rest =
          element.kind === 'test' && element.takes === 'word'
            ? next
            : remembered(next, setting.memo);
        const run: Step['run'] = (at, bindings) => {
          let matched = false;
          for (const reach of find(at, bindings))
            if (rest.run(reach.end, reach.bindings)) matched = true;
          return matched;
        };
        const isQuick = element.kind === 'test' && element.bindsNothing;
        const mayRun = isQuick ? (at: number) => find(at, NO_BINDINGS).length > 0 : undefined;
        return { run, mayRun, reads: alsoReading(next, boundIn(element)) };
      }
    }
  }

  /** For the elements whose ways to match do not depend on the rest of the pattern. */
  #finder(element: Element, wordwise: boolean): Finder {
    const oneWord: Finder = (at, bindings) =>
      at < this.#wordCount ? [{ end: at + 1, bindings }] : [];
    switch (element.kind) {
      case 'test':
        return matcherOf(element, this.facts, wordwise);
      case 'not': {
        const find = this.#search(element.item, { wordwise: true, greedy: true });
        return (at, bindings) => (find(at, bindings).length > 0 ? [] : oneWord(at, bindings));
      }
      case 'and': {
        const isOneWord = wordwise || widthOf(element)[1] === 1;
        const [first, ...others] = element.items.map((item) =>
          this.#search(item, { wordwise: isOneWord }),
        );
        return (at, bindings) =>
          others.reduce(
            (reaches, find) =>
              reaches.flatMap((reach) =>
                find(at, reach.bindings).filter(({ end }) => end === reach.end),
              ),
            first!(at, bindings),
          );
      }
      case 'look':
        return this.#look(element);
      case 'unify':
        return (end, before) =>
          [unify(element.left, element.right, before)].flatMap((bindings) =>
            bindings ? [{ end, bindings }] : [],
          );
      case 'recursion':
        return (at, bindings) => this.#recur(element, at, bindings);
      default:
        return oneWord;
    }
  }

  /** Matches an element on its own: in every way, or with `greedy` as it would at a pattern's end. */
  #search(element: Element, { wordwise = false, greedy = false, binds = true }): Finder {
    const known = this.#searches.get(element) ?? new Map<string, Finder>();
    const key = `${wordwise} ${greedy} ${binds}`;
    if (!known.has(key))
      this.#searches.set(
        element,
        known.set(key, this.#newSearch(element, wordwise, greedy, binds)),
      );
    return known.get(key)!;
  }

  #newSearch(element: Element, wordwise: boolean, greedy: boolean, binds: boolean): Finder {
    if (element.kind === 'test') return matcherOf(element, this.facts, wordwise);
    const variables = binds ? boundIn(element) : [];
    const memo = new Memo(variables);
    let reaches: Reach[] = [];
    const collect: Step['run'] = (end, bindings) => reaches.push({ end, bindings }) > 0 && greedy;
    // Most searches fail before they get here.
    const compiled = lazily(() =>
      this.compile(
        element,
        { run: collect, reads: variables, isLast: true },
        { memo, mayOpen: false, wordwise },
      ),
    );
    return (at, bindings) => {
      const step = compiled();
      if (step.mayRun && !step.mayRun(at)) return [];
      // A recursive pattern comes back here before this search is over.
      const outer = { reaches, failed: memo.failed, matched: memo.matched };
      const found: Reach[] = [];
      [reaches, memo.failed, memo.matched] = [found, new Map(), new Map()];
      step.run(at, bindings);
      [reaches, memo.failed, memo.matched] = [outer.reaches, outer.failed, outer.matched];
      return found;
    };
  }

  #look({ behind, negative, item }: Of<'look'>): Finder {
    const find = this.#search(item, { greedy: !behind });
    const endingAt: Finder = (at, bindings) => {
      const [min, max] = widthIn(item, this.facts);
      for (let from = at - min; from >= Math.max(0, at - max); from--) {
        const reaches = find(from, bindings).filter(({ end }) => end === at);
        if (reaches.length > 0) return reaches;
      }
      return [];
    };
    return (at, bindings) => {
      const reaches = (behind ? endingAt : find)(at, bindings);
      if (negative) return reaches.length > 0 ? [] : [{ end: at, bindings }];
      return reaches.map((reach) => ({ end: at, bindings: reach.bindings }));
    };
  }

  #recur({ name, expand }: Of<'recursion'>, at: number, bindings: Bindings): Reach[] {
    const instance = substitute(name, bindings);
    const key = variantKey(instance);
    if (!this.#recursions.has(key)) {
      const general = renamed(instance);
      this.#recursions.set(key, {
        name: general,
        find: this.#search(expand(general), {}),
        found: new Map(),
      });
    }
    const recursion = this.#recursions.get(key)!;
    if (!recursion.found.has(at)) {
      recursion.found.set(at, undefined);
      const reaches = recursion
        .find(at, NO_BINDINGS)
        .map((reach) => [stateKey(reach.end, [recursion.name], reach.bindings), reach] as const);
      recursion.found.set(at, [...new Map(reaches).values()]);
    }
    const found = recursion.found.get(at);
    if (!found) throw leftRecursion(instance);
    return found.flatMap((reach) => {
      const extended = unify(
        instance,
        renamed(substitute(recursion.name, reach.bindings)),
        bindings,
      );
      return extended ? [{ end: reach.end, bindings: extended }] : [];
    });
  }

  #optional(item: Element, next: Step, setting: Setting): Step {
    const rest = remembered(next, setting.memo);
    // Where an earlier match passed here, leaving the element out would only give that one's tail.
    const passed = new Set<number>();
    const marking: Step['run'] = (at, bindings) => rest.run(at, bindings) && !!passed.add(at);
    const taken = this.compile(item, setting.mayOpen ? { ...rest, run: marking } : rest, setting);
    const run: Step['run'] = (at, bindings) =>
      taken.run(at, bindings) || (!(at === this.start && passed.has(at)) && rest.run(at, bindings));
    return { run, reads: taken.reads, mayRun: eitherOf([taken, rest]) };
  }

  #repeat(
    { item, atLeastOne }: Of<'repeat'>,
    next: Step,
    { memo, mayOpen, wordwise }: Setting,
  ): Step {
    const rest = remembered(next, memo);
    const once = this.#search(item, { wordwise, binds: false });
    const variables = boundIn(item);
    const reads = alsoReading(next, variables);
    const rounds = new Map<string | number, number[]>();
    const passed = new Set<number>();
    let runEnd = 0;
    const identity = freshVariable().variable;

    const run: Step['run'] = (at, bindings) => {
      if (at === this.start && passed.has(at)) return false;
      const given = stateKey(0, variables, bindings);
      const round = (from: number): number[] => {
        const key = `${from} ${given}`;
        if (!rounds.has(key))
          rounds.set(
            key,
            once(from, bindings).map(({ end }) => end),
          );
        return rounds.get(key)!;
      };
      // From inside one round of an earlier run, a start may fall in with that run's rounds.
      if (at === this.start && at < runEnd && round(at).some((end) => passed.has(end)))
        return false;
      // Nothing at or after a dead end lets the rest match, so no run is walked twice in vain.
      const dead = setIn(memo.failed, `${identity} ${stateKey(0, reads, bindings)}`);
      const ends = new Set((atLeastOne ? round(at) : [at]).filter((end) => !dead.has(end)));
      for (const from of ends) for (const end of round(from)) if (!dead.has(end)) ends.add(end);
      for (const end of [...ends].sort((a, b) => b - a)) {
        if (rest.run(end, bindings)) {
          if (!mayOpen) return true;
          for (const inside of ends) if (inside <= end) passed.add(inside);
          runEnd = Math.max(runEnd, end);
          return true;
        }
        dead.add(end);
      }
      return false;
    };
    return { run, reads };
  }

  #gap({ min, max }: Of<'gap'>, next: Step, { memo }: Setting): Step {
    const rest = remembered(next, memo);
    const run: Step['run'] = (at, bindings) => {
      const sentence = this.facts.sentenceAt(at > this.start ? at - 1 : at);
      for (let end = at + min; end <= at + max; end++) {
        // The word after the gap is in its sentence too, unless the pattern ends there.
        const last = next.isLast || end === this.#wordCount ? end - 1 : end;
        if (last >= at && this.facts.sentenceAt(last) !== sentence) return false;
        if (end > this.#wordCount) return false;
        if (rest.run(end, bindings)) return true;
      }
      return false;
    };
    return { run, reads: next.reads };
  }

  #capture({ target, item }: Of<'capture'>, next: Step, setting: Setting): Step {
    const opening = freshVariable();
    setting.memo.results.push(opening);
    const close: Step['run'] = (to, before) => {
      const from = before.get(opening.variable) as number;
      const bindings = from < to ? accept([target], [spanOf({ from, to })], before) : before;
      return bindings !== undefined && next.run(to, bindings);
    };
    const isRead =
      this.#shared.has(target.variable) ||
      next.reads.some((read) => variablesOf(read)[0]?.variable === target.variable);
    const reads = alsoReading(next, isRead ? [opening, target] : []);
    const inner = this.compile(item, { run: close, reads, isLast: next.isLast }, setting);
    return {
      run: (at, bindings) =>
        (inner.mayRun?.(at) ?? true) && inner.run(at, new Map(bindings).set(opening.variable, at)),
      reads: inner.reads,
      mayRun: inner.mayRun,
    };
  }
}
