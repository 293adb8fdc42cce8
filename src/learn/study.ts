// Reads the cases, runs the author's rules on them, and makes the tables to search.
import { InputError } from '../errors/input-error.js';
import type { Source } from '../prolog/diagnostics.js';
import type { Binding, Match } from '../prolog/solve/output.js';
import { ARGUMENT_KINDS, KIND_NAMES, type KindName } from './argument-kinds.js';
import type { Bound, Shape } from './describe.js';
import { fits, type Lesson, labelsOf, type Target, targetsOf } from './lesson.js';
import type { OwnClause, OwnRules } from './own-rules.js';
import { batchesOf, placeOf, type Session } from './session.js';
import { LEFT_OUT, type Offsets, type Problem, TableBuilder } from './table.js';
import type { Kept } from './tasks.js';
import { clauseText, headOf, renamed, unique, variablesIn } from './write.js';

/** A case that has been read. */
export interface Studied extends Lesson {
  kept: Kept;
  targets: Target[];
  /** What the rule finds as it stands. */
  before: Match[];
  /** By clause of the author's, its matches: the arguments, and then all its variables. */
  byClause: Match[][];
}

export interface Study {
  sources: Source[];
  own: OwnRules;
  shape: Shape;
  cases: Studied[];
  clauses: Problem;
  /** By clause of the author's. */
  guards: Problem[];
}

/** The share of the time limit after which no more cases are read. */
const READING_SHARE = 0.4;
const NOWHERE: Offsets = [-1, -1];
const MOST_NAMED = 5;

/** The goal with the rule's arguments in it: by their names, or else for its first variables. */
export function amongWith(among: string, names: string[]): string {
  const goal = among.trim().replace(/\.$/, '');
  const variables = variablesIn(goal).filter((name) => !name.startsWith('_'));
  const spare = variables.filter((name) => !names.includes(name));
  const lacking = names.filter((name) => !variables.includes(name));
  if (spare.length < lacking.length)
    throw new InputError(
      'bad_field',
      `The goal in "among" needs a variable for each argument of the rule: ${names.join(', ')}.`,
    );
  const written = renamed(goal, (name) => lacking[spare.indexOf(name)] ?? name);
  return /;|->|\|/.test(written) ? `(${written})` : written;
}

export async function study(
  session: Session,
  lessons: Lesson[],
  names: string[],
  sources: Source[],
  own: OwnRules,
): Promise<Study> {
  const { rule } = session.request;
  const among = session.request.among && amongWith(session.request.among, names);
  const predicates = new Set(own.predicates);
  const probes = [
    ...(among ? [{ args: names, body: among }] : []),
    ...own.clauses.map(({ args, variables, body }) => ({ args: [...args, ...variables], body })),
  ].map(({ args, body }) => {
    const name = unique('probe', predicates);
    return { name, text: clauseText(headOf(name, args), [body]) };
  });
  const program = [...sources, { name: 'among', text: probes.map(({ text }) => text).join('') }];
  const asked = [...probes.map(({ name }) => name), ...(own.argumentNames ? [rule] : [])];

  const cases: Studied[] = [];
  const given: Match[][] = [];
  const fitting = names.map(() => new Map<KindName, number>());
  for (const batch of batchesOf(lessons, ({ text }) => text)) {
    if (cases.length > 0 && !session.hasTime(READING_SHARE)) {
      session.notes.add(
        `There was time to read only the first ${cases.length} of the ${lessons.length} cases.`,
      );
      break;
    }
    session.tell('reading', cases.length, lessons.length);
    const read = await session.read(batch);
    const texts = read.map(({ places, ...kept }) => kept);
    const found = asked.length > 0 ? await session.matches(program, asked, texts) : [];
    for (const [at, lesson] of batch.entries()) {
      const matches = found[at] ?? [];
      const targets = targetsOf(lesson, texts[at]!.text, names);
      if (among) given.push(matches.shift()!);
      const before = own.argumentNames ? matches.pop()! : [];
      cases.push({ ...lesson, kept: texts[at]!, targets, before, byClause: matches });
      for (const target of targets)
        for (const [argument, counts] of fitting.entries())
          for (const kind of KIND_NAMES)
            if (read[at]!.places[kind].some((place) => fits([target[argument]], [place])))
              counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
  }

  const kinds = names.map((name, at) =>
    among ? kindOfAll(given.flat().map((match) => match[name]!)) : likeliestKind(fitting[at]!),
  );
  const shape = { names, kinds, among, taken: [...names, ...variablesIn(among ?? '')] };
  const builder = new TableBuilder();
  const described = cases.map(({ kept }, number) => ({
    number,
    kept,
    given: given[number]
      ?.map((match) => placesOf(match, names.length))
      .filter((all) => !all.includes(NOWHERE)),
  }));
  for (const batch of batchesOf(described, ({ kept }) => kept.text))
    builder.add(await session.task('describe', shape, batch));
  const clauses = problemOf(builder, cases);
  leaveOutFound(session, clauses, cases, shape);
  const guards: Problem[] = [];
  for (const [at, clause] of own.clauses.entries())
    guards.push(await guardProblem(session, cases, clause, at));
  return { sources, own, shape, cases, clauses, guards };
}

/** A plainer kind wins unless another fits clearly more of the examples. */
export function likeliestKind(counts: Map<KindName, number>): KindName {
  const most = Math.max(0, ...counts.values());
  return KIND_NAMES.find((kind) => (counts.get(kind) ?? 0) >= 0.75 * most)!;
}

function kindOfAll(values: Binding[][]): Shape['kinds'][number] {
  const isAll = (kind: string): boolean =>
    values.every((own) => own.length === 1 && own[0]!.type === kind);
  return (['word', 'entity', 'sentence'] as const).find(isAll) ?? 'given';
}

function placesOf(match: Match, count: number): Offsets[] {
  return Object.values(match)
    .slice(0, count)
    .map((values) => placeOf(values) ?? NOWHERE);
}

function problemOf({ table }: TableBuilder, cases: Studied[]): Problem {
  return {
    table,
    labels: labelsOf(
      table.candidates,
      cases.map(({ targets }) => targets),
    ),
  };
}

/** Takes out what the author's rule finds already, and tells of what no clause can find. */
function leaveOutFound(
  session: Session,
  { labels }: Problem,
  cases: Studied[],
  shape: Shape,
): void {
  const matches = cases.flatMap(({ before }, number) =>
    before.map((match) => ({
      case: number,
      places: placesOf(match, shape.names.length),
      features: [],
    })),
  );
  const found = new Set(
    labelsOf(
      matches,
      cases.map(({ targets }) => targets),
    ),
  );
  const possible = new Set([...labels, ...found]);
  for (const [at, label] of labels.entries())
    if (label >= 0 && found.has(label)) labels[at] = LEFT_OUT;
  const beyond = cases
    .flatMap(({ targets, name }) => targets.map(() => name))
    .filter((_, label) => !possible.has(label));
  if (beyond.length === 0) return;
  const named = [...new Set(beyond)];
  const where =
    named.slice(0, MOST_NAMED).join(', ') + (named.length > MOST_NAMED ? ' and others' : '');
  const kinds = shape.names.map(
    (name, at) => `${name} is ${ARGUMENT_KINDS[shape.kinds[at] as KindName]?.called}`,
  );
  const why = shape.among
    ? 'The goal in "among" does not find them.'
    : `In the learned clauses ${kinds.join(' and ')}${kinds.length > 1 ? ', in one sentence' : ''}. Check the edges of the marked words.`;
  session.notes.add(
    `No clause can find ${beyond.length} of the expected matches, in ${where}. ${why}`,
  );
}

async function guardProblem(
  session: Session,
  cases: Studied[],
  clause: OwnClause,
  number: number,
): Promise<Problem> {
  const { args, variables } = clause;
  const all = cases
    .flatMap(({ byClause }) => byClause[number]!)
    .map((match) => Object.values(match).slice(args.length));
  // A test of a variable that is ever unbound, or no words, would mean something else there.
  const kinds = variables.map((name, at) => {
    const values = all.map((bound) => bound[at]!);
    return !name.startsWith('_') && values.every((own) => placeOf(own)) && kindOfAll(values);
  });
  const boundIn = (match: Match): Bound[] =>
    Object.values(match)
      .slice(args.length)
      .flatMap((values, at) => (kinds[at] ? [[variables[at]!, kinds[at], placeOf(values)!]] : []));
  const described = cases
    .map(({ kept, byClause }, at) => ({
      number: at,
      kept,
      matches: byClause[number]!.map((match) => ({
        places: placesOf(match, args.length),
        bound: boundIn(match),
      })),
    }))
    .filter(({ matches }) => matches.length > 0);
  const builder = new TableBuilder();
  for (const batch of batchesOf(described, ({ kept }) => kept.text))
    builder.add(await session.task('describeMatches', variables, batch));
  return problemOf(builder, cases);
}
