import type { Layer } from '../../document/types.js';

/** `example(X) :- goal.` on the text gives these values, as text. A test runs each. */
export interface Example {
  text: string;
  goal: string;
  gives: string[];
  /** Further fields of the request. The test stores the dictionary `staff` and the classifier `desks`. */
  request?: Record<string, unknown>;
}

export interface Predicate {
  name: string;
  /** Names from the table of arguments. */
  args: string[];
  /** It takes any number of arguments like its first. */
  variadic: boolean;
  group: string;
  summary: string;
  layers: Layer[];
  example: Example;
  /** It can also be written without its first argument. */
  shortForm: boolean;
  /** As an element of `sequence`, it takes one word, or all the words of its first argument. */
  takes?: 'word' | 'words';
}

type Traits = Partial<Pick<Predicate, 'layers' | 'shortForm' | 'takes'>>;

/** One predicate: its signature, summary, example goal, what that gives, and how it differs. */
type Entry = [
  signature: string,
  summary: string,
  goal: string,
  gives: string[],
  own?: Traits & { text?: string; request?: Example['request'] },
];

/** Describes predicates that share a heading, their traits and the text of their examples. */
export function group(
  title: string,
  shared: Traits & { text: string },
  entries: Entry[],
): Predicate[] {
  return entries.map(([signature, summary, goal, gives, own]) => {
    const [name, ...args] = signature.match(/\w+/g)!;
    const { text, layers = [], shortForm = false, takes } = { ...shared, ...own };
    const variadic = signature.includes('…');
    const example = { text, goal, gives, request: own?.request };
    return { name, args, variadic, group: title, summary, layers, example, shortForm, takes };
  });
}
