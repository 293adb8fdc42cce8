// Greedy covering: the best clause for the expected matches that are left, again and again.
import { addTo } from '../prolog/facts/lookup.js';
import { type Draft, Refiner } from './refine.js';
import { type Clause, LEFT_OUT, type Problem, type Row, WRONG } from './table.js';

const MOST_CLAUSES = 20;
const MOST_CONDITIONS = 4;
const FRAMES_TRIED = 8;
const BEAM = 3;
/** What a wrong match costs, in right ones: at first, and at least. */
const [PENALTY, LEAST_PENALTY] = [0.6, 0.35];
/** A clause must be worth this share of all the expected matches. */
const LEAST_WORTH = 0.005;

/** Adds to the clauses until none is worth adding, and then says so, or until the time is up. */
export function cover(problem: Problem, clauses: Clause[], until: number): boolean {
  const { table } = problem;
  const labels = Int32Array.from(problem.labels);
  const expected = new Set(problem.labels.filter((label) => label >= 0)).size;
  const refiner = new Refiner(table, labels);
  const byFrame = new Map<number, Row[]>();
  for (const row of table.rows)
    if (labels[row.candidate] !== LEFT_OUT) addTo(byFrame, row.frame, row);
  const found = new Set<number>();
  let wrong = 0;
  const settle = ({ frame, conditions }: Clause): void => {
    for (const { candidate } of conditions.reduce(refiner.passing, byFrame.get(frame)!)) {
      if (labels[candidate]! >= 0) found.add(labels[candidate]!);
      if (labels[candidate] === WRONG) wrong++;
      labels[candidate] = LEFT_OUT;
    }
    for (const [candidate, label] of labels.entries())
      if (found.has(label)) labels[candidate] = LEFT_OUT;
  };
  clauses.forEach(settle);
  while (clauses.length < MOST_CLAUSES && found.size < expected) {
    const roots = [...byFrame]
      .filter(([, rows]) => rows.some(({ candidate }) => labels[candidate]! >= 0))
      .map(
        ([frame, rows]) =>
          [frame, rows.filter((row) => labels[row.candidate] !== LEFT_OUT)] as const,
      );
    // A clause raises F1 if its precision is over half of that F1.
    const f1 = (2 * found.size) / (expected + found.size + wrong);
    const lenient = Math.max(LEAST_PENALTY, (1.3 * f1) / (2 - f1));
    let best: Draft | undefined;
    for (const penalty of lenient < PENALTY ? [PENALTY, lenient] : [PENALTY]) {
      refiner.start(penalty);
      best = bestClause(
        refiner,
        roots.map(([frame, rows]) => refiner.draft(frame, [], rows)),
      );
      if (best.worth > LEAST_WORTH * expected) break;
    }
    if (best!.worth <= LEAST_WORTH * expected) break;
    const clause = { frame: best!.frame, conditions: best!.conditions };
    clauses.push(clause);
    settle(clause);
    if (performance.now() > until) return false;
  }
  return true;
}

/** The conditions that rid the table's one frame of wrong matches, if any are worth their cost. */
export function guard({ table, labels }: Problem): Clause | undefined {
  const refiner = new Refiner(table, Int32Array.from(labels));
  refiner.start(1);
  const rows = table.rows.filter((row) => labels[row.candidate] !== LEFT_OUT);
  const { frame, conditions } = bestClause(refiner, [refiner.draft(0, [], rows)]);
  return conditions.length > 0 ? { frame, conditions } : undefined;
}

/** A beam search over conditions, from the frames that find most. */
function bestClause(refiner: Refiner, frames: Draft[]): Draft {
  const promise = ({ right, wrong }: Draft): number =>
    right * (right / (right + wrong + 1)) ** 0.25;
  const likely = frames.toSorted((a, b) => promise(b) - promise(a)).slice(0, FRAMES_TRIED);
  const widest = frames.reduce((a, b) => (b.right > a.right ? b : a));

  const roots = [...new Set([widest, ...likely])];
  let best = roots.reduce((a, b) => (b.worth > a.worth ? b : a));
  let beam = roots;
  for (let depth = 0; depth < MOST_CONDITIONS && beam.length > 0; depth++) {
    const drafts = new Map<string, Draft>();
    for (const draft of beam) {
      if (draft.credit - draft.cost <= best.worth) continue;
      for (const next of refiner.narrowed(draft)) {
        if (next.worth > best.worth) best = next;
        const key = `${next.frame} ${next.right} ${next.wrong} ${next.breadth}`;
        if (!drafts.has(key) || drafts.get(key)!.worth < next.worth) drafts.set(key, next);
      }
    }
    beam = [...drafts.values()]
      .filter(({ credit, cost }) => credit - cost > best.worth)
      .sort((a, b) => refiner.hope(b) - refiner.hope(a))
      .slice(0, BEAM);
  }
  return polished(refiner, best, roots.find(({ frame }) => frame === best.frame)!);
}

/** Chooses each condition again, now that the others are known, or drops it. */
function polished(refiner: Refiner, draft: Draft, root: Draft): Draft {
  const [{ frame }, rows] = [root, root.rows()];
  let best = draft;
  for (const condition of draft.conditions) {
    const others = best.conditions.filter((other) => other !== condition);
    const without = refiner.draft(frame, others, others.reduce(refiner.passing, rows));
    for (const next of [without, ...refiner.narrowed(without)])
      if (next.worth > best.worth) best = next;
  }
  return best;
}
