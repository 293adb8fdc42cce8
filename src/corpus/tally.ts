import { InputError } from '../errors/input-error.js';
import type { FoundFact } from './across.js';
import { type FoundValue, fullestNames, namesIn } from './found.js';
import { type Count, hasMatch, type Matches, type QueryTotals } from './results.js';
import type { Search, Searched } from './search.js';

/** The matches that `across` and `countBy` hold until the end. */
export const MAX_GATHERED = 200_000;

/** Adds up a query's results as they come. */
export class Tally {
  readonly totals: QueryTotals;
  /** Only with `across` or `countBy`. */
  readonly facts: FoundFact[] = [];

  constructor(
    private readonly search: Search,
    documents: number,
    rules: string[],
  ) {
    // A rule may have any name, even that of a method of objects.
    const zeros = (): Record<string, number> => Object.fromEntries(rules.map((rule) => [rule, 0]));
    const changes = search.against && { gained: zeros(), lost: zeros() };
    this.totals = { documents, searched: 0, matched: 0, failed: 0, matches: zeros(), ...changes };
  }

  add({ result, found = [] }: Searched, wasSearched: boolean): void {
    const { totals } = this;
    const { across, countBy } = this.search;
    totals.searched += Number(wasSearched);
    totals.matched += Number(hasMatch(result.response));
    totals.failed += Number(!result.ok);
    for (const [rule, { matches }] of Object.entries(
      result.response?.customAnnotationOutput?.rules ?? {},
    ))
      totals.matches[rule]! += matches.length;
    addLengths(totals.gained, result.gained);
    addLengths(totals.lost, result.lost);
    for (const each of found)
      if (across || Object.hasOwn(each.values, countBy!)) this.facts.push([result.id, each]);
    if (this.facts.length > MAX_GATHERED)
      throw new InputError(
        'too_large',
        `The rules have over ${MAX_GATHERED} matches to count or reason across. Make them more selective, or name fewer.`,
      );
  }

  counts(argument: string): Count[] {
    const counted = this.facts.filter(([, { values }]) => Object.hasOwn(values, argument));
    const fullest = fullestNames(counted.flatMap(([, { values }]) => namesIn(values[argument]!)));
    const textOf = (value: FoundValue): string =>
      typeof value !== 'object'
        ? String(value)
        : 'name' in value
          ? fullest(value.name)
          : String(value.float);
    const groups = new Map<string, Count & { last?: string }>();
    for (const [document, { rule, values }] of counted) {
      const value = values[argument]!.map(textOf).join(' ');
      const key = JSON.stringify([rule, value]);
      const group = groups.get(key) ?? { rule, value, matches: 0, documents: 0 };
      group.matches++;
      group.documents += Number(group.last !== document);
      groups.set(key, Object.assign(group, { last: document }));
    }
    return Array.from(groups.values(), ({ last: _, ...count }) => count).sort(
      (a, b) => b.matches - a.matches,
    );
  }
}

function addLengths(totals: Record<string, number> | undefined, lists: Matches = {}): void {
  for (const [rule, matches] of Object.entries(lists)) totals![rule]! += matches.length;
}
