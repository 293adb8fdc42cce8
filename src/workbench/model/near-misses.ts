import type { Match } from '../../prolog/solve/output.js';
import {
  argsOf,
  conjuncts,
  type Extent,
  isCallable,
  keyOf,
  type Node,
  namedVariables,
} from '../../prolog/syntax/nodes.js';
import { parse } from '../../prolog/syntax/tree.js';
import { rangeOf, textOf } from './matches.js';

export const NEAR_MISS = 'near_miss_of_the_rule';

/** In one document. Each is compared with all the others. */
const MAX_COMPARED = 1000;

/** A clause of a rule with one condition left out. */
export interface Loosened {
  /** The condition, as the author wrote it. */
  lacks: string;
  /** Defines `NEAR_MISS`, with the rule's arguments and then a list of its other variables. */
  clause: string;
}

/** Each goal is a condition, and so is each element of a sequence. */
export function loosenings(source: string, rule: string): Loosened[] {
  const written = ({ at, end }: Extent): string => source.slice(at, end);
  return parse(source).clauses.flatMap(({ node }) => {
    const [head, body] = node && keyOf(node) === ':-/2' ? argsOf(node) : [];
    if (!head || !body || !isCallable(head) || head.name !== rule) return [];
    const goals = conjuncts(body);
    const own = namesIn(head);
    const others = namesIn(body).filter((name) => !own.includes(name));
    const args = [...argsOf(head).map(written), `[${others.join(', ')}]`];
    const loosened = (condition: Node, kept: string[]): Loosened => ({
      lacks: written(condition).replace(/\s+/g, ' '),
      clause: `${NEAR_MISS}(${args.join(', ')}) :- (${kept.join('), (')}).`,
    });
    return goals.flatMap((goal, index) => {
      const rest = goals.toSpliced(index, 1);
      const elements = isCallable(goal) && goal.name === 'sequence' ? argsOf(goal) : [];
      if (elements.length < 2)
        return isJoined(rest, goals) ? loosened(goal, rest.map(written)) : [];
      return elements.map((element, at) => {
        const words = at === 0 || at === elements.length - 1 ? '_' : 'gap(1, 3)';
        const [name] = namesIn(element);
        const open = name ? `capture(${name}, ${words})` : words;
        const sequence =
          source.slice(goal.at, element.at) + open + source.slice(element.end, goal.end);
        return loosened(element, goals.map(written).with(index, sequence));
      });
    });
  });
}

function namesIn(node: Node): string[] {
  return [...new Set(namedVariables(node).map(({ name }) => name))];
}

/** Without the goal that joins them, the others would pair everything with everything. */
function isJoined(rest: Node[], all: Node[]): boolean {
  return rest.length > 0 && countIslands(rest) <= countIslands(all);
}

function countIslands(goals: Node[]): number {
  let islands: string[][] = [];
  for (const names of goals.map(namesIn).filter(({ length }) => length > 0)) {
    const touches = (island: string[]): boolean => names.some((name) => island.includes(name));
    const joined = [...names, ...islands.filter(touches).flat()];
    islands = [...islands.filter((island) => !touches(island)), joined];
  }
  return islands.length;
}

export interface NearMiss {
  match: Match;
  /** All that the loosened clause found, which tells where it is. */
  found: Match;
}

/**
 * The matches of `NEAR_MISS`, under the rule's own names. One that only says again what a real match
 * or a shorter miss says, with more words or fewer arguments, is left out.
 */
export function missesAmong(loose: Match[], real: Match[], names: string[]): NearMiss[] {
  const all = loose.slice(0, MAX_COMPARED).map((found) => {
    const values = Object.values(found).slice(0, -1);
    const match = Object.fromEntries(values.map((list, at) => [names[at] ?? `${at + 1}`, list]));
    return { match, found, length: values.flat().map(textOf).join().length };
  });
  const known = real.slice();
  const kept = new Set<NearMiss>();
  for (const miss of all.toSorted((a, b) => a.length - b.length)) {
    const saysNothing = Object.keys(miss.match).length > 0 && miss.length === 0;
    if (saysNothing || known.some((other) => repeats(miss.match, other))) continue;
    known.push(miss.match);
    kept.add(miss);
  }
  return all.filter((miss) => kept.has(miss));
}

function repeats(match: Match, other: Match): boolean {
  const others = Object.values(other);
  return Object.values(match).every(([value], at) => {
    const [known] = others[at] ?? [];
    if (!value || !known) return !value;
    const [a, b] = [rangeOf(value), rangeOf(known)];
    return a && b ? a.from < b.to && b.from < a.to : textOf(value) === textOf(known);
  });
}
