// What a search has found, as Prolog, and what the real engine makes of it.
import { compare, textOf } from '../pipeline/expected/compare.js';
import { Occurrences } from '../pipeline/expected/occurrences.js';
import { offsetConverter } from '../pipeline/render/offsets.js';
import type { Source } from '../prolog/diagnostics.js';
import type { Match } from '../prolog/solve/output.js';
import { formatRules } from '../prolog/syntax/format/format-rules.js';
import { amended, type OwnClause } from './own-rules.js';
import type { CaseMatch, Counts, Suggestion } from './results.js';
import { placeOf, type Session } from './session.js';
import type { Studied, Study } from './study.js';
import type { Clause } from './table.js';
import { clauseText, comment, headOf, unique, writeClause } from './write.js';

export interface Found {
  clauses: Clause[];
  /** By clause of the author's. */
  guards: (Clause | undefined)[];
}

/** A new clause, or one of the author's with guards. */
interface Change {
  head: string;
  args: string[];
  goals: string[];
  facts: string[];
  replaces?: OwnClause;
}

const LEARNED = 'learned.pl';

const formatted = (text: string): string => formatRules({ name: LEARNED, text }).text;
const textOfChange = ({ head, goals }: Change): string => clauseText(head, goals);

export class Program {
  readonly changes: Change[];
  readonly #predicates: Set<string>;

  constructor(
    private readonly session: Session,
    private readonly study: Study,
    { clauses, guards }: Found,
  ) {
    const { rule } = session.request;
    const { own, shape } = study;
    this.#predicates = new Set([...own.predicates, rule]);
    const guarded = own.clauses.flatMap((replaces, at): Change[] => {
      if (!guards[at]) return [];
      const { head, args, body, variables: taken } = replaces;
      const { goals, facts } = writeClause(
        study.guards[at]!.table,
        guards[at],
        rule,
        { taken },
        this.#predicates,
      );
      return [{ head, args, goals: [body, ...goals], facts, replaces }];
    });
    const added = clauses.map((clause) => ({
      head: headOf(rule, shape.names),
      args: shape.names,
      ...writeClause(study.clauses.table, clause, rule, shape, this.#predicates),
    }));
    this.changes = [...guarded, ...added];
  }

  /** The author's program with all the changes. */
  get sources(): Source[] {
    const edits = this.changes.flatMap((change) =>
      change.replaces ? { ...change.replaces, text: textOfChange(change).trimEnd() } : [],
    );
    const added = this.changes.filter(({ replaces }) => !replaces).map(textOfChange);
    const text = [...added, ...this.changes.flatMap(({ facts }) => facts)].join('');
    return [...amended(this.study.sources, edits), { name: LEARNED, text }];
  }

  /** For each text, the matches of each change alone, and last those of the whole rule. */
  async matchesIn(texts: Studied['kept'][], changes = this.changes): Promise<Match[][][]> {
    const taken = new Set(this.#predicates);
    const names = changes.map(() => unique('probe', taken));
    const text = changes
      .map(({ args, goals }, at) => clauseText(headOf(names[at]!, args), goals))
      .join('');
    const isDefined = this.changes.length > 0 || this.study.own.argumentNames;
    if (!isDefined) return texts.map(() => [[]]);
    const sources = [...this.sources, { name: 'probes', text }];
    const found = await this.session.matches(sources, [...names, this.session.request.rule], texts);
    return found.map((byRule) =>
      byRule.map((matches) => matches.map((match) => this.#named(match))),
    );
  }

  async countsIn(cases: Studied[]): Promise<Counts> {
    const found = await this.matchesIn(
      cases.map(({ kept }) => kept),
      [],
    );
    return countsOf(
      cases,
      found.map(([matches]) => matches!),
    );
  }

  /** Runs it on the cases, and writes the figures above each clause. */
  async report(): Promise<{ rules: string; suggestions: Suggestion[]; fit: Counts }> {
    const { cases, sources, own } = this.study;
    const found = await this.matchesIn(cases.map(({ kept }) => kept));
    const parts = this.changes.map((change, at) => {
      const matches = found.map((byChange) => byChange[at]!);
      const judged = cases.flatMap((one, number) =>
        judge(one, matches[number]!).map((each) => ({ ...each, one })),
      );
      const right = judged.filter(({ isRight }) => isRight);
      const counts = { right: right.length, wrong: judged.length - right.length };
      const { replaces } = change;
      const place = replaces && { ...replaces, source: sources[replaces.source]!.name };
      const shortest = right.toSorted((a, b) => a.one.text.length - b.one.text.length)[0];
      const clause = formatted(
        (shortest ? exampleOf(shortest.one.kept.text, shortest.match) : '') +
          comment(`${counts.right} right, ${counts.wrong} wrong.`) +
          textOfChange(change),
      );
      const lists = change.facts.map((facts) => `\n${facts}`).join('');
      const changed = (select: (one: Studied, number: number) => [Match[], Match[]]): CaseMatch[] =>
        cases.flatMap((one, number) => {
          const [more, fewer] = select(one, number);
          const known = new Set(fewer.map(keyOf));
          return judge(one, more)
            .filter(({ match }) => !known.has(keyOf(match)))
            .map(({ isRight, match }) => ({
              case: one.number,
              isRight,
              match: this.session.shown(match, one.kept.text),
            }));
        });
      const others = ({ byClause }: Studied): Match[] =>
        byClause
          .filter((_, number) => own.clauses[number] !== replaces)
          .flat()
          .map((match) => this.#named(match));
      const suggestion: Suggestion = {
        kind: place ? 'guard' : 'clause',
        text: clause + lists,
        ...(place && { replaces: this.#placeOf(replaces) }),
        ...counts,
        gains: place ? [] : changed(({ before }, number) => [matches[number]!, before]),
        loses: place
          ? changed((one, number) => [
              one.before.filter((match) =>
                one.byClause[own.clauses.indexOf(replaces)]!.some(
                  (other) => keyOf(this.#named(other)) === keyOf(match),
                ),
              ),
              [...matches[number]!, ...others(one)],
            ])
          : [],
      };
      const note = place ? comment(`In place of the clause at ${place.source}:${place.line}.`) : '';
      return { suggestion, clause: note + clause, lists };
    });
    return {
      rules:
        parts.map(({ clause }) => clause).join('\n') + parts.map(({ lists }) => lists).join(''),
      suggestions: parts.map(({ suggestion }) => suggestion),
      fit: countsOf(
        cases,
        found.map((byChange) => byChange.at(-1)!),
      ),
    };
  }

  #placeOf({ source, line, start, end }: OwnClause): Suggestion['replaces'] {
    const { name, text } = this.study.sources[source]!;
    const offsetOf = offsetConverter(text, this.session.request.offsets);
    return { source: name, line, start: offsetOf(start), end: offsetOf(end) };
  }

  /** A probe's arguments may have other names than the rule's, and more may follow them. */
  #named(match: Match): Match {
    const values = Object.values(match);
    return Object.fromEntries(this.study.shape.names.map((name, at) => [name, values[at]!]));
  }
}

function keyOf(match: Match): string {
  return JSON.stringify(Object.values(match).map((values) => placeOf(values) ?? values));
}

function judge({ expected, kept }: Studied, matches: Match[]): Omit<CaseMatch, 'case'>[] {
  if (matches.length === 0) return [];
  const { unexpected } = compare(expected, matches, new Occurrences(kept.text));
  return matches.map((match, at) => ({ isRight: !unexpected.includes(at), match }));
}

function countsOf(cases: Studied[], matches: Match[][]): Counts {
  const counts = { right: 0, wrong: 0, missed: 0 };
  for (const [at, { expected, kept }] of cases.entries()) {
    const { found, unexpected, missing } = compare(
      expected,
      matches[at]!,
      new Occurrences(kept.text),
    );
    counts.right += found;
    counts.wrong += unexpected.length;
    counts.missed += missing.length;
  }
  return counts;
}

const EXAMPLE_LENGTH = 90;

/** The words around a match, and then its arguments. */
function exampleOf(text: string, match: Match): string {
  const first = Math.min(...Object.values(match).map((values) => placeOf(values)?.[0] ?? 0));
  const isLate = text.length > EXAMPLE_LENGTH && Number.isFinite(first) && first > 20;
  const excerpt = isLate
    ? `…${text.slice(first - 20, first + 4 * EXAMPLE_LENGTH).replace(/^\S*/, '')}`
    : text;
  const values = Object.entries(match).map(
    ([name, own]) => `${name}: ${own.map(textOf).join(' ')}`,
  );
  return comment(`"${excerpt.trim()}"`) + (values.length > 0 ? comment(values.join(', ')) : '');
}
