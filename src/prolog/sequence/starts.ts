import { extentOf } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import { isGround } from '../terms.js';
import { type Element, widthOf } from './element.js';
import { occurrencesOf, widthIn } from './tests.js';

/** Where an element may start: at most `size` positions, listed only if they are wanted. */
interface Starts {
  size: number;
  list(): number[];
}

/**
 * The positions worth trying, ascending, or undefined for all of them. They are found from the
 * pattern's rarest required test, so a rule about a word that is absent costs almost nothing.
 */
export function likelyStarts(element: Element, facts: Facts): number[] | undefined {
  // Words that an earlier goal has found fix the place, and then no other test need be counted.
  const starts = startsOf(element, facts, true) ?? startsOf(element, facts, false);
  if (!starts || starts.size > facts.document.words.length) return undefined;
  return [...new Set(starts.list())].filter((at) => at >= 0).sort((a, b) => a - b);
}

function startsOf(element: Element, facts: Facts, onlyGiven: boolean): Starts | undefined {
  switch (element.kind) {
    case 'test': {
      const { args, takes } = element;
      const given = isGround(args[0]!) ? extentOf(facts, args[0]!) : undefined;
      if (given) return { size: 1, list: () => [given.from] };
      if (onlyGiven) return undefined;
      if (takes === 'word' && !isGround(args[0]!) && !isGround(args.at(-1)!)) return undefined;
      return {
        size: element.rows(args).length,
        list: () => occurrencesOf(element, facts).list.map(({ from }) => from),
      };
    }
    case 'capture':
      return startsOf(element.item, facts, onlyGiven);
    case 'repeat':
      return element.atLeastOne ? startsOf(element.item, facts, onlyGiven) : undefined;
    case 'and':
      return fewest(
        element.items.map((item) => {
          const starts = startsOf(item, facts, onlyGiven);
          return starts && widthIn(item, facts)[1] === 1 ? starts : undefined;
        }),
      );
    case 'or':
      return anyOf(element.items.map((item) => startsOf(item, facts, onlyGiven)));
    case 'group':
      return startsOfGroup(element.items, facts, onlyGiven);
    default:
      return undefined;
  }
}

function startsOfGroup(items: Element[], facts: Facts, onlyGiven: boolean): Starts | undefined {
  const options: (Starts | undefined)[] = [];
  // The items before one are measured only if it has starts, since measuring finds their phrases.
  let [min, max, measured] = [0, 0, 0];
  for (const [index, item] of items.entries()) {
    const starts = startsOf(item, facts, onlyGiven);
    if (!starts) continue;
    if (starts.size === 0) return starts;
    for (; measured < index; measured++) {
      const width = widthIn(items[measured]!, facts);
      [min, max] = [min + width[0], max + width[1]];
    }
    if (max >= min && Number.isFinite(max)) options.push(shifted(starts, min, max));
    else if (!onlyGiven && min === 0)
      options.push(afterOptional(items.slice(0, index), starts, facts));
  }
  return fewest(options);
}

function anyOf(alternatives: (Starts | undefined)[]): Starts | undefined {
  if (alternatives.includes(undefined)) return undefined;
  const size = alternatives.reduce((sum, starts) => sum + starts!.size, 0);
  return { size, list: () => alternatives.flatMap((starts) => starts!.list()) };
}

/** After items that may all be left out, a match starts at one of them or at the item that follows. */
function afterOptional(before: Element[], starts: Starts, facts: Facts): Starts | undefined {
  const own = before
    .filter((item) => widthOf(item)[1] > 0)
    .map((item) =>
      item.kind === 'repeat' || item.kind === 'optional'
        ? startsOf(item.item, facts, false)
        : undefined,
    );
  return anyOf([...own, starts]);
}

function shifted({ size, list }: Starts, min: number, max: number): Starts {
  const before = (at: number): number[] =>
    Array.from({ length: max - min + 1 }, (_, index) => at - min - index);
  return { size: size * (max - min + 1), list: () => list().flatMap(before) };
}

function fewest(options: (Starts | undefined)[]): Starts | undefined {
  return options.reduce(
    (best, starts) => (starts && (!best || starts.size < best.size) ? starts : best),
    undefined,
  );
}
