import type { Match, RuleOutput } from '../../prolog/solve/output.js';
import { type Range, rangeOf } from './matches.js';

/** More layers than this cannot be told apart, and slow the page down. */
const MAX_DEPTH = 4;

/** A label's letters are about this wide, in letters of the text. */
const LABEL_WIDTH = 0.8;

export interface MatchPlace {
  rule: string;
  index: number;
}

export interface ArgumentRange extends Range {
  argument: string;
}

export interface Highlight extends ArgumentRange, MatchPlace {
  /** There is room above it for the argument's name. */
  labelled: boolean;
}

/** Where a match's arguments lie. Words of one argument with only spaces between them are joined. */
export function rangesOf(match: Match, text: string): ArgumentRange[] {
  return Object.entries(match).flatMap(([argument, values]) => {
    const ranges: ArgumentRange[] = [];
    for (const range of values.flatMap((value) => rangeOf(value) ?? [])) {
      const last = ranges.at(-1);
      if (last && last.to <= range.from && text.slice(last.to, range.from).trim() === '')
        last.to = range.to;
      else ranges.push({ ...range, argument });
    }
    return ranges;
  });
}

/** In the order of the text, outer before inner, and one for each rule and stretch of text. */
export function highlightsOf(
  { rules }: RuleOutput,
  text: string,
  hidden: ReadonlySet<string>,
): Highlight[] {
  const all = Object.entries(rules)
    .filter(([rule]) => !hidden.has(rule))
    .flatMap(([rule, { matches }]) =>
      matches.flatMap((match, index) =>
        rangesOf(match, text).map((range) => ({ ...range, rule, index, labelled: false })),
      ),
    )
    .sort((a, b) => a.from - b.from || b.to - a.to);
  const shown: Highlight[] = [];
  let open: Highlight[] = [];
  let labelEnd = 0;
  for (const highlight of all) {
    const { from, to, rule, argument } = highlight;
    open = open.filter((other) => other.to > from);
    const isRepeat = open.some(
      (other) => other.rule === rule && other.from === from && other.to === to,
    );
    if (isRepeat || open.length === MAX_DEPTH) continue;
    highlight.labelled = from >= labelEnd;
    if (highlight.labelled) labelEnd = from + argument.length * LABEL_WIDTH;
    open.push(highlight);
    shown.push(highlight);
  }
  return shown;
}

/** The shortest highlight at a place in the text. */
export function highlightAt(highlights: Highlight[], at: number): Highlight | undefined {
  return highlights
    .filter(({ from, to }) => from <= at && at <= to)
    .sort((a, b) => a.to - a.from - (b.to - b.from))[0];
}
