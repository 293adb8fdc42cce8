// From annotated cases to a table: every possible match, and each frame that finds it.
import { positionsIn } from '../document/ranges.js';
import type { WordRange } from '../document/types.js';
import { addTo } from '../prolog/facts/lookup.js';
import { quoteAtom } from '../prolog/syntax/write-term.js';
import { ARGUMENT_KINDS, type KindName, nameFor } from './argument-kinds.js';
import type { Example } from './example.js';
import * as ask from './questions.js';
import { type Frame, type Offsets, TableBuilder } from './table.js';

/** The rule to learn. */
export interface Shape {
  names: string[];
  /** What each argument is. With `among`, `given` is any run of words. */
  kinds: (KindName | 'given')[];
  /** A goal of the author's that finds the candidates. */
  among?: string;
  /** Variables that the author's goals use. */
  taken: string[];
}

const LONGEST_PATH = 4;
/** Single words are so many that their paths must be shorter. */
const LONGEST_PATH_OF_WORDS = 2;
/** A sentence with more possible pairs, such as a table of figures, gives only those that a frame links. */
const MOST_PAIRS = 400;

const keyOf = ({ from, to }: WordRange): string => `${from}-${to}`;
const isApart = (a: WordRange, b: WordRange): boolean => a.to <= b.from || b.to <= a.from;

/** A way to an argument: from one of its words, or from a word that refers to it. */
interface Arrival {
  range: WordRange;
  isReference: boolean;
}

type Step = [to: number, goal: (from: string, to: string) => string];

export class Describer extends TableBuilder {
  readonly #questions = new Map<string, [number, ask.Question<never>][]>();
  #example!: Example;
  #case = 0;
  #answers = new Map<string, number[]>();
  #candidates = new Map<string, number>();
  /** With `among`, the keys of the only candidates. */
  #allowed: Set<string> | undefined;

  constructor(private readonly shape: Shape) {
    super();
  }

  /** @param given The matches of `among`. */
  describe(number: number, example: Example, given?: Offsets[][]): void {
    this.#start(number, example);
    const { names, kinds, among } = this.shape;
    const tuples = given?.map((places) => places.map((place) => example.rangeOf(place)));
    this.#allowed = tuples && new Set(tuples.map((tuple) => tuple.map(keyOf).join()));
    const ranges = names.map((_, at) => {
      const all = tuples?.map((tuple) => tuple[at]!) ?? this.#kind(at).all(example);
      return [...new Map(all.map((range) => [keyOf(range), range])).values()];
    });
    if (among)
      for (const tuple of tuples!) this.#row({ goals: [], cost: 0, breadth: 1 }, tuple, []);
    else if (names.length > 0) this.#plainRows(ranges);
    if (names.length === 0) this.#classRows();
    if (kinds.includes('sentence')) return;
    if (names.length === 1) this.#neighbourRows(ranges[0]!);
    if (names.length === 2) this.#pathRows(ranges);
    this.#eventRows();
  }

  /** A match of a clause of the author's, with all its variables that hold words. */
  describeMatch(number: number, example: Example, places: Offsets[], bound: Bound[]): void {
    if (example !== this.#example) this.#start(number, example);
    const features = bound.flatMap(([variable, kind, place]) => {
      const range = example.rangeOf(place);
      const event = example.document.events.find(({ position }) => position === range.from);
      return [
        ...this.#ask(`${kind} ${variable}`, keyOf(range), range, () =>
          ask.aboutSpan(variable, kind, this.#named),
        ),
        ...(event && kind === 'word'
          ? this.#ask(`event ${variable}`, event.position, event, () => ask.aboutEvent(variable))
          : []),
      ];
    });
    const candidate = this.table.candidates.push({ case: number, places, features: [] }) - 1;
    const frame = this.frame({ goals: [], cost: 0, breadth: 0 });
    this.table.rows.push({ frame, candidate, features: [...new Set(features)] });
  }

  #start(number: number, example: Example): void {
    this.#example = example;
    this.#case = number;
    this.#answers = new Map();
    this.#candidates = new Map();
  }

  readonly #named = (name: string): string =>
    this.shape.taken.includes(name) ? this.#named(`${name}Found`) : name;

  #kind(at: number) {
    return ARGUMENT_KINDS[this.shape.kinds[at] as KindName];
  }

  /** The features of a subject. Questions are made once for a topic, and asked once of a subject. */
  #ask<Subject>(
    topic: string,
    key: string | number,
    subject: Subject,
    make: () => ask.Question<Subject>[],
  ): number[] {
    const known = this.#answers.get(`${topic} ${key}`);
    if (known) return known;
    if (!this.#questions.has(topic))
      this.#questions.set(
        topic,
        make().map((question) => {
          const { values, ...test } = question;
          return [this.test(test), question];
        }),
      );
    const features = new Set<number>();
    for (const [test, { values }] of this.#questions.get(topic)!)
      for (const value of values(this.#example, subject as never))
        features.add(this.feature(test, value));
    this.#answers.set(`${topic} ${key}`, [...features]);
    return [...features];
  }

  #aboutWord(word: string, at: number): number[] {
    return this.#ask(`word ${word}`, at, at, () => ask.aboutWord(word, this.#named));
  }

  #aboutSentenceOf(variable: string, range: WordRange): number[] {
    const sentence = this.#example.sentenceAt[range.from]!;
    return this.#ask(`around ${variable}`, sentence, range, () =>
      ask.aboutSentenceOf(variable, this.#named),
    );
  }

  #row(frame: Frame, tuple: WordRange[], features: number[]): void {
    const key = tuple.map(keyOf).join();
    if (this.#allowed && !this.#allowed.has(key)) return;
    if (!this.#candidates.has(key)) {
      const places = tuple.map((range) => this.#example.offsetsOf(range));
      const candidate = { case: this.#case, places, features: this.#featuresOf(tuple) };
      this.#candidates.set(key, this.table.candidates.push(candidate) - 1);
    }
    const candidate = this.#candidates.get(key)!;
    this.table.rows.push({ frame: this.frame(frame), candidate, features });
  }

  #featuresOf(tuple: WordRange[]): number[] {
    const { names, kinds } = this.shape;
    const [a, b] = names as [string, string];
    const own = tuple.map((range, at) =>
      this.#ask(`argument ${at}`, keyOf(range), range, () =>
        ask.aboutSpan(names[at]!, kinds[at]!, this.#named),
      ),
    );
    if (tuple[0] && kinds[0] !== 'sentence') own.push(this.#aboutSentenceOf(a, tuple[0]));
    if (tuple[1])
      own.push(
        this.#ask('pair', tuple.map(keyOf).join(), tuple as [WordRange, WordRange], () =>
          ask.aboutPair(a, b, this.#named),
        ),
      );
    return ([] as number[]).concat(...own);
  }

  /** Any argument of the right kind, or any two in a sentence. */
  #plainRows([firsts, seconds]: WordRange[][]): void {
    const { names, kinds } = this.shape;
    const goals = names.flatMap((name, at) => this.#kind(at).goals(name));
    if (!seconds) {
      for (const range of firsts!) this.#row({ goals, cost: 0.2, breadth: 5 }, [range], []);
      return;
    }
    const [a, b] = names;
    const mayNest = kinds.includes('sentence');
    goals.push(`same_sentence(${a}, ${b})`, ...(mayNest ? [] : [`not overlaps(${a}, ${b})`]));
    const [left, right] = [firsts!, seconds].map((ranges) => {
      const bySentence = new Map<number, WordRange[]>();
      for (const range of ranges) addTo(bySentence, this.#example.sentenceAt[range.from]!, range);
      return bySentence;
    });
    for (const [sentence, ones] of left!) {
      const others = right!.get(sentence) ?? [];
      if (ones.length * others.length > MOST_PAIRS) continue;
      for (const one of ones)
        for (const other of others)
          if (mayNest || isApart(one, other))
            this.#row({ goals, cost: 0.4, breadth: 5 }, [one, other], []);
    }
  }

  /** A class is known by a sentence of the text, or by a word. */
  #classRows(): void {
    const [sentence, word] = [this.#named('Sentence'), this.#named('Word')];
    const { sentences, words, syntax } = this.#example.document;
    const frame = (goal: string): Frame => ({ goals: [goal], cost: 0.1, breadth: 5 });
    for (const range of sentences)
      this.#row(
        frame(`sentence(${sentence}, _)`),
        [],
        this.#ask('sentence', range.from, range, () => ask.aboutSentence(sentence)),
      );
    for (let at = 0; at < words.length; at++)
      if (syntax[at]!.upos !== 'PUNCT')
        this.#row(frame(`token(${word}, _)`), [], this.#aboutWord(word, at));
  }

  /** By position, the arguments that a word leads to. */
  #arrivals(argument: number, ranges: WordRange[], isStart: boolean): Map<number, Arrival[]> {
    const arrivals = new Map<number, Arrival[]>();
    const isByHead = isStart || this.shape.among !== undefined;
    for (const range of ranges)
      for (const at of isByHead ? [this.#example.headOf(range)] : positionsIn(range))
        addTo(arrivals, at, { range, isReference: false });
    if (this.shape.kinds[argument] !== 'entity' || this.shape.among) return arrivals;
    for (const { head } of this.#example.document.references.mentions) {
      const range = nameFor(this.#example, head);
      if (range) addTo(arrivals, head, { range, isReference: true });
    }
    return arrivals;
  }

  /** The variable for the word at one end of a path, and the goals that tie it to the argument. */
  #end(argument: number, { isReference }: Arrival, isStart: boolean): [string, string[]] {
    const name = this.shape.names[argument]!;
    const kind = this.shape.among ? undefined : this.#kind(argument);
    if (this.shape.kinds[argument] === 'word') return [name, []];
    const word = this.#named(name + (!isReference && (isStart || !kind) ? 'Head' : 'Word'));
    if (isReference) return [word, [`refers_to(${word}, ${name})`]];
    if (kind && !isStart) return [word, kind.around(name, word)];
    return [word, [...(kind?.goals(name) ?? []), `head(${name}, ${word})`]];
  }

  /** Each word's head and dependents, with the goal that leads there. */
  #steps(at: number): Step[] {
    const { children, document } = this.#example;
    const { head, dep } = document.syntax[at]!;
    const steps = children[at]!.flatMap((child): Step[] => {
      const label = document.syntax[child]!.dep;
      if (label === 'punct') return [];
      return [[child, (from, to) => `dep(${to}, ${from}, ${quoteAtom(label)})`]];
    });
    if (head >= 0) steps.push([head, (from, to) => `dep(${from}, ${to}, ${quoteAtom(dep)})`]);
    return steps;
  }

  /** One argument, with a word that it depends on or that depends on it. */
  #neighbourRows(ranges: WordRange[]): void {
    const word = this.#named('Word');
    for (const [at, arrivals] of this.#arrivals(0, ranges, true))
      for (const arrival of arrivals) {
        const [start, goals] = this.#end(0, arrival, true);
        for (const [to, goal] of this.#steps(at)) {
          if (this.#example.entitiesAt.get(at)?.some((name) => name.from <= to && to < name.to))
            continue;
          const frame = { goals: [...goals, goal(start, word)], cost: 0.2, breadth: 4 };
          this.#row(frame, [arrival.range], this.#aboutWord(word, to));
        }
      }
  }

  /** Two arguments, with the path between them in the tree. */
  #pathRows([firsts, seconds]: WordRange[][]): void {
    const ends = this.#arrivals(1, seconds!, false);
    const hasWords = !this.shape.among && this.shape.kinds.includes('word');
    const longest = hasWords ? LONGEST_PATH_OF_WORDS : LONGEST_PATH;
    const inner = ['Word', 'Word2', 'Word3'].map(this.#named);
    const walk = (start: Arrival, path: number[], goals: string[], variable: string): void => {
      for (const [to, goal] of this.#steps(path.at(-1)!)) {
        if (to === path.at(-2)) continue;
        const arrivals = (ends.get(to) ?? []).filter(
          ({ range, isReference }) =>
            isReference === start.isReference && isApart(range, start.range),
        );
        for (const arrival of arrivals) {
          const [end, tie] = this.#end(1, arrival, false);
          const cost = 0.1 * path.length + (start.isReference ? 0.05 : 0);
          const frame = { goals: [...goals, goal(variable, end), ...tie], cost, breadth: 3 };
          const features = path.slice(1).flatMap((at, step) => this.#aboutWord(inner[step]!, at));
          this.#row(frame, [start.range, arrival.range], features);
        }
        const next = inner[path.length - 1]!;
        if (path.length < longest)
          walk(start, [...path, to], [...goals, goal(variable, next)], next);
      }
    };
    for (const [at, arrivals] of this.#arrivals(0, firsts!, true))
      for (const arrival of arrivals) {
        const [variable, goals] = this.#end(0, arrival, true);
        walk(arrival, [at], goals, variable);
      }
  }

  /** Arguments that play parts in one event. */
  #eventRows(): void {
    const { names, kinds } = this.shape;
    const variable = this.#named('Event');
    const ways = kinds.includes('entity') && !this.shape.among ? [false, true] : [false];
    for (const [event, byName] of this.#example.document.events.flatMap((one) =>
      ways.map((way) => [one, way] as const),
    )) {
      const parts = names.map((name, at) => {
        if (kinds[at] !== 'entity' && kinds[at] !== 'role') return [];
        const [predicate, fillers] =
          kinds[at] === 'role' ? ['event_role', event.roles] : ['event_party', event.parties];
        const isFull = byName && kinds[at] === 'entity';
        const party = isFull ? this.#named(`${name}Party`) : name;
        return fillers.flatMap(({ role, ...range }) => {
          const filler = isFull ? nameFor(this.#example, this.#example.headOf(range)) : range;
          const goals = [`${predicate}(${variable}, ${quoteAtom(role)}, ${party})`];
          if (isFull) goals.push(`refers_to(${party}, ${name})`);
          return filler ? { role, filler, goals } : [];
        });
      });
      const tuples = parts.reduce<(typeof parts)[number][]>(
        (sofar, own) => sofar.flatMap((tuple) => own.map((part) => [...tuple, part])),
        [[]],
      );
      for (const tuple of tuples) {
        const [one, other] = tuple;
        if (one && other && one.role === other.role) continue;
        const { position } = event;
        const features = this.#ask('event', position, event, () => ask.aboutEvent(variable));
        const goals = [`event(${variable}, _)`, ...tuple.flatMap((part) => part.goals)];
        const fillers = tuple.map(({ filler }) => filler);
        this.#row({ goals, cost: byName ? 0.05 : 0, breadth: 4 }, fillers, features);
      }
    }
  }
}

/** A variable of an author's clause, with the kind and the place of what it holds. */
export type Bound = [variable: string, kind: string, place: Offsets];
