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

/** Which tests are counted: those on words already found, those with an index, or all. */
type Effort = 'given' | 'cheap' | 'any';

/** With no more than this share of the words to try, counting the costly tests would not pay. */
const FEW_ENOUGH = 0.1;

/**
 * The positions worth trying, ascending, or undefined for all of them. They are found from the
 * pattern's rarest required test, so a rule about a word that is absent costs almost nothing.
 */
export function likelyStarts(element: Element, facts: Facts): number[] | undefined {
  // Words that an earlier goal has found fix the place, and then no other test need be counted.
  let starts = startsOf(element, facts, 'given') ?? startsOf(element, facts, 'cheap');
  if (!starts || starts.size > facts.document.words.length * FEW_ENOUGH)
    starts = startsOf(element, facts, 'any');
  if (!starts || starts.size > facts.document.words.length) return undefined;
  return [...new Set(starts.list())].filter((at) => at >= 0).sort((a, b) => a - b);
}

function startsOf(element: Element, facts: Facts, effort: Effort): Starts | undefined {
  switch (element.kind) {
    case 'test': {
      const { args, takes } = element;
      const given = isGround(args[0]!) ? extentOf(facts, args[0]!) : undefined;
      if (given) return { size: 1, list: () => [given.from] };
      if (effort === 'given' || (effort === 'cheap' && element.isCostly)) return undefined;
      if (takes === 'word' && !isGround(args[0]!) && !isGround(args.at(-1)!)) return undefined;
      return {
        size: element.rows(args).length,
        list: () => occurrencesOf(element, facts).list.map(({ from }) => from),
      };
    }
    case 'capture':
      return startsOf(element.item, facts, effort);
    case 'repeat':
      return element.atLeastOne ? startsOf(element.item, facts, effort) : undefined;
    case 'and':
      return fewest(
        element.items.map((item) => {
          const starts = startsOf(item, facts, effort);
          return starts && widthIn(item, facts)[1] === 1 ? starts : undefined;
        }),
      );
    case 'or':
      return anyOf(element.items.map((item) => startsOf(item, facts, effort)));
    case 'group':
      return startsOfGroup(element.items, facts, effort);
    default:
      return undefined;
  }
}

function startsOfGroup(items: Element[], facts: Facts, effort: Effort): Starts | undefined {
  const options: (Starts | undefined)[] = [];
  // The items before one are measured only if it has starts, since measuring finds their phrases.
  let [min, max, measured] = [0, 0, 0];
  for (const [index, item] of items.entries()) {
    const starts = startsOf(item, facts, effort);
    if (!starts) continue;
    if (starts.size === 0) return starts;
    for (; measured < index; measured++) {
      const width = widthIn(items[measured]!, facts);
      [min, max] = [min + width[0], max + width[1]];
    }
    if (max >= min && Number.isFinite(max)) options.push(shifted(starts, min, max));
    else if (effort !== 'given' && min === 0)
      options.push(afterOptional(items.slice(0, index), starts, facts, effort));
  }
  return fewest(options);
}

function anyOf(alternatives: (Starts | undefined)[]): Starts | undefined {
  if (alternatives.includes(undefined)) return undefined;
  const size = alternatives.reduce((sum, starts) => sum + starts!.size, 0);
  return { size, list: () => alternatives.flatMap((starts) => starts!.list()) };
}

/** After items that may all be left out, a match starts at one of them or at the item that follows. */
function afterOptional(
  before: Element[],
  starts: Starts,
  facts: Facts,
  effort: Effort,
): Starts | undefined {
  const own = before
    .filter((item) => widthOf(item)[1] > 0)
    .map((item) =>
      item.kind === 'repeat' || item.kind === 'optional'
        ? startsOf(item.item, facts, effort)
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
