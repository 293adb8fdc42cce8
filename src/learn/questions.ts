// The tests that a clause can make, each with its goals and with the values that the engine would find.
import type { TextEvent } from '../document/events.js';
import { positionsIn } from '../document/ranges.js';
import { referentAt } from '../document/references.js';
import type { WordRange } from '../document/types.js';
import type { Example } from './example.js';
import { type Test, VALUE } from './table.js';

export interface Question<Subject> extends Test {
  values(example: Example, subject: Subject): string[];
}

/** Makes a variable's name one that the author has not used. */
export type Namer = (name: string) => string;

const HOLDS = [''];
const flag = (holds: unknown): string[] => (holds ? HOLDS : []);
const NEAR = [0, 1, 2, 3, 5, 8, 12];
const SALIENCES = [0.2, 0.4, 0.6, 0.8];
const MOST_BETWEEN = 15;
const LONGEST_PHRASE = 4;

/** By predicate: the kind of test, its cost and its breadth. */
const PRIORS: Record<string, [Test['kind'], number, number]> = {
  event: ['list', 0.05, 0.04],
  lemma: ['list', 0.1, 0.04],
  is_a: ['list', 0.25, 0.1],
  similar: ['wording', 0.3, 0.15],
  lemma_overlap: ['list', 0.3, 0.15],
  text: ['list', 0.2, 0.05],
  lower: ['list', 0.3, 0.3],
  sequence: ['list', 0.3, 0.3],
  entity_type: ['list', 0.05, 0.6],
  event_status: ['list', 0.15, 0.9],
  event_role: ['one', 0.4, 0.7],
  negated: ['flag', 0.05, 0.5],
  hypothetical: ['flag', 0.1, 0.5],
  before: ['flag', 0.2, 0.8],
  near: ['number', 0.3, 0.7],
  sentence_position: ['number', 0.1, 0.7],
  salience: ['number', 0.2, 0.7],
  upos: ['one', 0.4, 0.8],
  dep: ['list', 0.4, 0.7],
  part_of_speech_overlap: ['one', 0.5, 0.9],
};

function ask<Subject>(
  goal: string,
  name: string,
  values: Question<Subject>['values'],
): Question<Subject> {
  const [kind, cost, breadth] = PRIORS[goal.slice(0, goal.indexOf('('))]!;
  return { goals: [goal], kind, cost, breadth, name, values };
}

/** The questions, asked of what some goals find from the subject. */
function through<Subject, Found>(
  goals: string[],
  extraCost: number,
  find: (example: Example, subject: Subject) => Found[],
  questions: Question<Found>[],
): Question<Subject>[] {
  return questions.map((question) => ({
    ...question,
    goals: [...goals, ...question.goals],
    cost: question.cost + extraCost,
    values: (example, subject) =>
      find(example, subject).flatMap((found) => question.values(example, found)),
  }));
}

const lemma = (word: string, name = 'word'): Question<number> =>
  ask(`lemma(${word}, ${VALUE})`, name, ({ document }, at) => [document.words.lemma(at)]);

const lowerAt = ({ document }: Example, at: number): string[] =>
  [document.words.token(at).toLowerCase()].filter(Boolean);

const isA = (word: string): Question<number> =>
  ask(`is_a(${word}, ${VALUE})`, 'kind', ({ document }, at) => document.kinds[at]!);

const scopes = (word: string): Question<number>[] => [
  ask(`negated(${word})`, '', ({ scopes }, at) => flag(scopes('negated', at))),
  ask(`hypothetical(${word})`, '', ({ scopes }, at) => flag(scopes('hypothetical', at))),
];

const similar = (span: string): Question<WordRange> =>
  ask(`similar(${span}, ${VALUE})`, '', (example, range) => [example.textOf(range).toLowerCase()]);

const lemmas = (span: string, name = 'word'): Question<WordRange> =>
  ask(`lemma_overlap(${span}, ${VALUE})`, name, ({ document }, range) =>
    positionsIn(range).map((at) => document.words.lemma(at)),
  );

const meaning = (word: string): Question<number>[] => [
  lemma(word),
  isA(word),
  ...through([], 0, (_, at: number) => [{ from: at, to: at + 1 }], [similar(word)]),
];

function marker(word: string, named: Namer): Question<number>[] {
  const found = named(`${word}Marker`);
  const markers = ({ children, document }: Example, at: number): number[] =>
    children[at]!.filter((child) => document.syntax[child]!.dep === 'case');
  return through([`dep(${found}, ${word}, case)`], -0.15, markers, [
    ask(`lower(${found}, ${VALUE})`, 'preposition', lowerAt),
  ]);
}

/** Of a word on the way from one argument to another. */
export function aboutWord(word: string, named: Namer): Question<number>[] {
  return [...meaning(word), ...scopes(word), ...marker(word, named)];
}

export function aboutEvent(event: string): Question<TextEvent>[] {
  return [
    ask(`event(${event}, ${VALUE})`, 'event', (_, { concepts }) => concepts),
    ask(`event_status(${event}, ${VALUE})`, 'status', (_, { status }) => [status]),
    ask(`event_role(${event}, ${VALUE}, _)`, '', (_, { roles }) => roles.map(({ role }) => role)),
    ...through([], 0, (_, { position }: TextEvent) => [position], [lemma(event), ...scopes(event)]),
  ];
}

export function aboutSentence(sentence: string): Question<WordRange>[] {
  return [
    lemmas(sentence),
    similar(sentence),
    ask(`sentence_position(${sentence}, ${VALUE})`, '', ({ sentenceAt, document }, { from }) =>
      sentenceAt[from] === 0 && document.sentences.length > 1 ? ['0'] : [],
    ),
  ];
}

/** Of the sentence that holds a word or a span. */
export function aboutSentenceOf(span: string, named: Namer): Question<WordRange>[] {
  const sentence = named('Sentence');
  return through(
    [`sentence_overlap(${sentence}, ${span})`],
    0.3,
    ({ document, sentenceAt }, { from }) => [document.sentences[sentenceAt[from]!]!],
    aboutSentence(sentence),
  );
}

function salience(entity: string, score: string): Question<WordRange> {
  const goal = `salience(${entity}, ${score})`;
  const question = ask(goal, '', (example, range: WordRange) => {
    const own = referentAt(example.document.references, example.headOf(range))?.salience ?? 0;
    return SALIENCES.filter((least) => own > least).map(String);
  });
  return { ...question, goals: [goal, `${score} > ${VALUE}`] };
}

/** Of an argument, or of another variable that holds words. */
export function aboutSpan(span: string, kind: string, named: Namer): Question<WordRange>[] {
  if (kind === 'sentence') return aboutSentence(span);
  const above = named(`${span}Above`);
  const head = kind === 'word' ? span : named(`${span}Head`);
  const entity = kind === 'entity' ? span : named(`${span}Entity`);
  const isEntity = kind === 'entity';
  // A rule about names should hold of other names.
  const ownWords = isEntity ? 0.6 : 0;
  const ofHead: Question<number>[] = [
    ...through([], ownWords, (_, at: number) => [at], [lemma(head), isA(head)]),

    ...marker(head, named),
    ask(`upos(${head}, ${VALUE})`, '', ({ document }, at) => [document.syntax[at]!.upos]),
    ask(`dep(${head}, _, ${VALUE})`, 'role', ({ document: { syntax } }, at) =>
      syntax[at]!.head < 0 ? [] : [syntax[at]!.dep],
    ),
    ...through(
      [`dep(${head}, ${above}, _)`],
      0.15,
      ({ document: { syntax } }, at: number) => (syntax[at]!.head < 0 ? [] : [syntax[at]!.head]),
      meaning(above),
    ),
  ];
  const entities = ({ entitiesAt }: Example, range: WordRange) =>
    isEntity
      ? (entitiesAt.get(range.from) ?? []).filter(({ to }) => to === range.to)
      : positionsIn(range).flatMap((at) => entitiesAt.get(at) ?? []);
  return [
    ...through(
      [],
      kind === 'word' ? 0 : 0.02,
      (example, range: WordRange) => [example.headOf(range)],
      scopes(span),
    ),
    ...(isEntity ? [salience(span, named(`${span}Salience`))] : []),
    ...through(isEntity ? [] : [`entity_tokens_overlap(${entity}, ${span})`], 0, entities, [
      ask(`entity_type(${entity}, ${VALUE})`, 'type', (_, { types }) => types.toReversed()),
    ]),
    ...through(
      head === span ? [] : [`head(${span}, ${head})`],
      0,
      (example, range: WordRange) => [example.headOf(range)],
      ofHead,
    ),
    ...through([], ownWords, (_, range: WordRange) => [range], [
      similar(span),
      ...(head === span ? [] : [lemmas(span)]),
    ]),
    ask(`sequence(lower(${VALUE}), ${span})`, 'word_before', (example, { from }) =>
      lowerAt(example, from - 1),
    ),
    ask(`sequence(${span}, lower(${VALUE}))`, 'word_after', (example, { to }) =>
      lowerAt(example, to),
    ),
  ];
}

type Pair = [WordRange, WordRange];

export function aboutPair(a: string, b: string, named: Namer): Question<Pair>[] {
  const between = named('Between');
  const inOrder = (first: string, second: string): Question<Pair>[] => [
    ask(`before(${first}, ${second})`, '', (_, [one, other]) => flag(one.to <= other.from)),
    ...through(
      [`sequence(${first}, capture(${between}, gap(1, ${MOST_BETWEEN})), ${second})`],
      -0.1,
      ({ sentenceAt }, [{ to: from }, { from: to }]: Pair) =>
        from < to && to - from <= MOST_BETWEEN && sentenceAt[from - 1] === sentenceAt[to]
          ? [{ from, to }]
          : [],
      [
        lemmas(between, 'link'),
        similar(between),
        ask(`text(${between}, ${VALUE})`, 'phrase', (example, range: WordRange) =>
          range.to - range.from <= LONGEST_PHRASE ? [example.textOf(range)] : [],
        ),
        ask(`part_of_speech_overlap(${between}, ${VALUE})`, '', ({ document }, range: WordRange) =>
          positionsIn(range).map((at) => document.syntax[at]!.tag),
        ),
      ],
    ),
  ];
  return [
    ...inOrder(a, b),
    ...through([], 0, (_, [one, other]: Pair): Pair[] => [[other, one]], inOrder(b, a)),
    ask(`near(${a}, ${b}, ${VALUE})`, '', (_, [one, other]) => {
      const distance = Math.max(one.from - other.to, other.from - one.to);
      return NEAR.filter((most) => distance >= 0 && distance <= most).map(String);
    }),
  ];
}
