// Learns each label of a set from its training part, and scores the printed rules with the real engine.
import { annotate, startDocument } from '../src/annotate/layers.js';
import { Describer, type Shape } from '../src/learn/describe.js';
import { Example, type ExampleDocument, LEARNED_LAYERS } from '../src/learn/example.js';
import { labelsOf } from '../src/learn/lesson.js';
import { cover } from '../src/learn/search.js';
import { type Clause, LEFT_OUT, type Offsets, WRONG } from '../src/learn/table.js';
import { clauseText, headOf, writeClause } from '../src/learn/write.js';
import { compileCached } from '../src/pipeline/compile.js';
import { textOf } from '../src/pipeline/expected/compare.js';
import { Occurrences } from '../src/pipeline/expected/occurrences.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import { RuleRun } from '../src/pipeline/solve.js';
import {
  acquisitions,
  fewRel,
  type Labelled,
  type LabelledSet,
  reDocRed,
  semEval,
} from './learning-sets.js';
import { type Measure, type Split, Tally } from './measure.js';

const settings = analyzerSettings.parse({ timeLimitMs: 60_000 });
const CURVE = [5, 10, 20, 50];
const GIVEN_PAIR = `:- table pair/2.
pair(A, B) :- given(a_first, a_last, A), given(b_first, b_last, B).
given(From, To, Span) :-
    meta(From, M), meta(To, N), position(First, M), position(Last, N), span(First, Last, Span).
`;

export type Annotator = (text: string) => Promise<Example>;

/** Which cases to learn a label from. */
type Sample = (train: Labelled[], label: string) => Labelled[];

const annotated: Annotator = async (text) => {
  const options = { dataFolder: settings.data, dictionaries: [], classifiers: [] };
  return new Example(
    (await annotate(startDocument({ text }), LEARNED_LAYERS, options)) as ExampleDocument,
  );
};

/** The first and last word that offsets touch. */
function wordsAt({ document: { words } }: Example, [start, end]: Offsets): Offsets {
  const { starts, ends } = words.columns;
  return [ends.findIndex((at) => at > start), starts.findLastIndex((at) => at < end)];
}

/** The first so many cases with the label, and as many without. */
const few =
  (count: number): Sample =>
  (train, label) =>
    [true, false].flatMap((has) =>
      train.filter(({ matches }) => Boolean(matches[label]?.length) === has).slice(0, count),
    );

/** The cases are described once for all labels, which `learn` would do for each. */
async function learnAll({ labels, train }: LabelledSet, samples: Sample[], annotator: Annotator) {
  const among = train[0]!.pair && 'pair(A, B)';
  const describers = [1, 2].map((arity) => {
    const names = ['A', 'B'].slice(0, arity);
    const shape: Shape = {
      names,
      kinds: names.map(() => (among ? 'given' : 'entity')),
      among,
      taken: names,
    };
    const own = labels.filter((label) =>
      train.some(({ matches }) => matches[label]?.[0]?.length === arity),
    );
    return { shape, own, describer: new Describer(shape) };
  });
  for (const [number, { text, pair }] of train.entries()) {
    const example = await annotator(text);
    const places = pair?.map((place) => wordsAt(example, place));
    const given = places && [
      places.map(([from, last]) => example.offsetsOf({ from, to: last + 1 })),
    ];
    for (const { own, describer } of describers)
      if (own.length > 0) describer.describe(number, example, given);
  }
  const predicates = new Set<string>();
  return describers.flatMap(({ shape, own, describer: { table } }) =>
    own.flatMap((label) => {
      const targets = train.map(({ text, matches }) =>
        (matches[label] ?? []).map((match) =>
          match.map((words) => new Occurrences(text).everywhere(words)),
        ),
      );
      const all = among
        ? table.candidates.map((one) => (train[one.case]!.matches[label] ? one.case : WRONG))
        : labelsOf(table.candidates, targets);
      return samples.map((pick, sample) => {
        const [name, chosen] = [`${label}_${sample}`, new Set(pick(train, label))];
        const labels = all.map((one, at) =>
          chosen.has(train[table.candidates[at]!.case]!) ? one : LEFT_OUT,
        );
        const clauses: Clause[] = [];
        cover({ table, labels }, clauses, Number.POSITIVE_INFINITY);
        const written = clauses.map((clause) =>
          writeClause(table, clause, name, shape, predicates),
        );
        const text = written
          .map(({ goals }) => clauseText(headOf(name, shape.names), goals))
          .join('');
        const facts = written.flatMap((one) => one.facts).join('');
        return { name, label, sample, clauses: clauses.length, text: text + facts };
      });
    }),
  );
}

/** For each sample, the F1 of each relation, and the most clauses of any label. Each rule runs alone. */
export async function score(set: LabelledSet, samples: Sample[], annotator = annotated) {
  const rules = await learnAll(set, samples, annotator);
  const source = { name: 'learned', text: GIVEN_PAIR + rules.map(({ text }) => text).join('') };
  const names = rules.filter(({ clauses }) => clauses > 0).map(({ name }) => name);
  const compiled = compileCached([source], { names, engine: 'swi' }, settings.data);
  const [fault] = compiled.diagnostics;
  if (fault) throw new Error(`${fault.message} ${fault.excerpt}`);
  const tallies = samples.map(() => new Map<string, Tally>());
  for (const { text, pair, matches } of set.test) {
    const example = await annotator(text);
    const places = pair?.flatMap((place) => wordsAt(example, place)) ?? [];
    const keys = ['a_first', 'a_last', 'b_first', 'b_last'];
    const metadata = Object.fromEntries(places.map((position, at) => [keys[at], position]));
    const request = { metadata, engine: 'swi', explain: false, offsets: 'utf16' } as const;
    const output = (await new RuleRun(compiled, request, settings).solve(example.document))!;
    const keyOf = (texts: string[]): string => (pair ? '' : texts.join('|').replace(/\s+/g, ' '));
    for (const { name, label, sample } of rules) {
      const found = (output.rules[name]?.matches ?? []).map((match) =>
        keyOf(Object.values(match).map((values) => values.map(textOf).join(' '))),
      );
      // SemEval counts the two directions of a relation together.
      const relation = label.replace(/_e\d_e\d$/, '');
      const tally = tallies[sample]!.get(relation) ?? new Tally();
      tallies[sample]!.set(relation, tally);
      tally.add((matches[label] ?? []).map(keyOf), found);
    }
  }
  return tallies.map((byRelation, sample) => {
    const f1s = new Map([...byRelation].map(([relation, { f1 }]) => [relation, f1]));
    const counts = rules.filter((rule) => rule.sample === sample).map(({ clauses }) => clauses);
    return { f1s, macro: mean([...f1s.values()]), clauses: mean(counts) };
  });
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
const all: Sample = (train) => train;

export const MEASURES = {
  async semEval(set: LabelledSet, annotator?: Annotator): Promise<Measure[]> {
    const tenth: Sample = (train) => train.filter((_, at) => at % 10 === 0);
    const [whole, part] = await score(set, [all, tenth], annotator);
    return [
      { measure: 'SemEval, pair given: macro F1', value: whole!.macro, target: 76 },
      { measure: 'SemEval, a tenth of train', value: part!.macro, target: 64 },
      { measure: 'SemEval: clauses for a label', value: whole!.clauses },
    ];
  },
  async fewRel(set: LabelledSet, annotator?: Annotator): Promise<Measure[]> {
    const [whole] = await score(set, [all], annotator);
    return [{ measure: 'FewRel, 20 examples a relation', value: whole!.macro, target: 75 }];
  },
  async acquisitions(set: LabelledSet, annotator?: Annotator): Promise<Measure[]> {
    const first = CURVE.map(
      (count): Sample =>
        (train) =>
          train.slice(0, count),
    );
    const scores = await score(set, [...first, all], annotator);
    return scores.flatMap(({ f1s }, at) =>
      [...f1s].map(([label, value]) => ({
        measure: `acquisitions, ${CURVE[at] ?? 'all'} articles: ${label}`,
        value,
        target: CURVE[at] ? undefined : 42,
      })),
    );
  },
  async reDocRed(set: LabelledSet, annotator?: Annotator): Promise<Measure[]> {
    return (await score(set, [...CURVE.map(few), all], annotator)).map(({ macro }, at) => ({
      measure: `Re-DocRED, ${CURVE[at] ?? 'all'} sentences with the relation`,
      value: macro,
      target: CURVE[at] ? undefined : 42,
    }));
  },
};

export async function evaluate(folder: string, split: Split): Promise<Measure[]> {
  return [
    ...(await MEASURES.semEval(semEval(folder, split))),
    ...(await MEASURES.fewRel(fewRel(folder, split))),
    ...(await MEASURES.acquisitions(acquisitions(folder, split))),
    ...(await MEASURES.reDocRed(reDocRed(folder, split))),
  ];
}
