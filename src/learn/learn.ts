// The whole of learning, as a run of short tasks: read, search, score, validate, find more.
import { createHash } from 'node:crypto';
import { InputError } from '../errors/input-error.js';
import { programOf } from '../pipeline/prepare.js';
import { isError, outcome } from '../pipeline/render/outcome.js';
import { parseFields } from '../pipeline/request.js';
import { addTo } from '../prolog/facts/lookup.js';
import { findMore } from './find-more.js';
import { argumentsIn, expectsMatch, lessonsIn } from './lesson.js';
import type { OwnRules } from './own-rules.js';
import { type Found, Program } from './program.js';
import { learnRequest } from './request.js';
import type { LearnResponse, LearnResult } from './results.js';
import { type LearnContext, Session } from './session.js';
import { amongWith, type Study, study } from './study.js';
import type { Clause } from './table.js';
import { LEFT_OUT, type Problem, WRONG } from './table.js';
import { comment, headOf, unique } from './write.js';

/** How long a search keeps a worker, give or take one clause. */
const SLICE_MS = 300;
const NO_RULES: OwnRules = { diagnostics: [], predicates: [], clauses: [] };

export async function learn(given: unknown, context: LearnContext): Promise<LearnResult> {
  const request = parseFields(learnRequest, given);
  const { rule, among } = request;
  if (!/^\p{Ll}[\p{L}\p{N}_]*$/u.test(rule))
    throw new InputError(
      'bad_field',
      'The name of a rule is one word that starts in lower case, such as deal or job_change.',
    );
  const session = new Session(request, context);
  const lessons = lessonsIn(request);
  const sources = (await programOf(request, context)) ?? [];
  const own = sources.length > 0 ? await session.task('ownRules', sources, rule) : NO_RULES;
  const names = argumentsIn(lessons, rule, own.argumentNames);
  let { diagnostics } = own;
  if (among && !diagnostics.some(isError)) {
    const head = headOf(unique('among', new Set(own.predicates)), names);
    const text = `${head} :- ${amongWith(among, names)}.`;
    ({ diagnostics } = await session.task('ownRules', [...sources, { name: 'among', text }], ''));
  }
  const answer = (learned: Pick<LearnResponse, 'rules' | 'suggestions' | 'fit'>): LearnResult => {
    const rest = { stopped: session.isStopped, notes: [...session.notes], diagnostics };
    return outcome(
      { arguments: names, ...learned, ...rest },
      diagnostics,
      'rules_invalid',
      session.started,
    );
  };
  if (diagnostics.some(isError))
    return answer({ rules: '', suggestions: [], fit: { right: 0, wrong: 0, missed: 0 } });

  const studied = await study(session, lessons, names, sources, own);
  const [found] = (await search(session, studied, [new Set()], 'learning')) as [Found];
  const report = await new Program(session, studied, found).report();
  const wantsMore = request.documents !== undefined || request.corpus !== undefined;
  const more = wantsMore ? await findMore(session, studied, found, report.suggestions) : undefined;
  const validation = await validate(session, studied);
  if (report.suggestions.length === 0)
    session.notes.add(
      report.fit.missed + report.fit.wrong === 0
        ? `The rule ${rule} passes every case already.`
        : 'No clause gets enough right to be worth adding. Add more cases that are like each other.',
    );
  if (session.isStopped)
    session.notes.add(
      `It stopped early, with its best so far. The time limit is ${request.timeLimit} s.`,
    );
  const rules = report.rules && heading(studied.cases.length, validation) + report.rules;
  return answer({ ...report, rules, ...(validation && { validation }), ...(more && { more }) });
}

function heading(cases: number, validation: LearnResponse['validation']): string {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const figures = validation
    ? ` On cases that were held out: precision ${percent(validation.precision)}, recall ${percent(validation.recall)}.`
    : '';
  return `${comment(`Learned from ${cases} cases.${figures}`)}\n`;
}

/**
 * Learns once without each set of cases. Out of time, it gives those that it finished; only the
 * rule itself is worth having unfinished.
 */
async function search(
  session: Session,
  { clauses: problem, guards }: Study,
  heldOut: Set<number>[],
  stage: 'learning' | 'validating',
): Promise<Found[]> {
  const without = ({ table, labels }: Problem, cases: Set<number>): number[] =>
    labels.map((label, at) => (cases.has(table.candidates[at]!.case) ? LEFT_OUT : label));
  const searches = heldOut.map((cases) => ({
    labels: without(problem, cases),
    clauses: [] as Clause[],
  }));
  let done = 0;
  for (
    let isFirst = stage === 'learning';
    done < searches.length && (isFirst || session.hasTime());
    isFirst = false
  ) {
    session.tell(stage, done, searches.length);
    for (const { clauses, isDone } of await session.task(
      'search',
      problem.table,
      searches.slice(done),
      SLICE_MS,
    )) {
      searches[done]!.clauses = clauses;
      if (isDone) done++;
    }
  }
  const found: Found[] = [];
  for (const [at, { clauses }] of searches.slice(0, stage === 'learning' ? 1 : done).entries()) {
    const own: Found['guards'] = [];
    for (const one of guards) {
      const labels = without(one, heldOut[at]!);
      own.push(
        labels.includes(WRONG) ? await session.task('guard', { ...one, labels }) : undefined,
      );
    }
    found.push({ clauses, guards: own });
  }
  return found;
}

/** Each case is scored by rules that were learned without it. */
async function validate(session: Session, studied: Study): Promise<LearnResponse['validation']> {
  const folds = foldsOf(studied, session.request);
  const learned = await search(session, studied, folds, 'validating');
  if (learned.length === 0) return undefined;
  let [right, wrong, missed] = [0, 0, 0];
  for (const [at, found] of learned.entries()) {
    const cases = studied.cases.filter((_, number) => folds[at]!.has(number));
    const counts = await new Program(session, studied, found).countsIn(cases);
    right += counts.right;
    wrong += counts.wrong;
    missed += counts.missed;
  }
  const share = (others: number): number => right && Number((right / (right + others)).toFixed(4));
  const [precision, recall, f1] = [share(wrong), share(missed), share((wrong + missed) / 2)];
  return { folds: learned.length, right, wrong, missed, precision, recall, f1 };
}

/** Deals the cases out, first those that expect a match. Cases with one text stay together. */
function foldsOf({ cases }: Study, { folds, seed }: Session['request']): Set<number>[] {
  const groups = new Map<string, number[]>();
  for (const [number, { kept }] of cases.entries()) addTo(groups, kept.text, number);
  const ranked = [...groups].map(([text, numbers]) => ({
    numbers,
    isRight: numbers.some((number) => expectsMatch(cases[number]!)),
    lot: createHash('sha256').update(`${seed} ${text}`).digest().readUInt32BE(),
  }));
  ranked.sort((a, b) => Number(b.isRight) - Number(a.isRight) || a.lot - b.lot);
  const count = Math.min(folds, ranked.filter(({ isRight }) => isRight).length);
  return Array.from(
    { length: count < 2 ? 0 : count },
    (_, fold) => new Set(ranked.flatMap(({ numbers }, at) => (at % count === fold ? numbers : []))),
  );
}
