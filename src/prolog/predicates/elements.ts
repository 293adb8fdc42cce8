import { indicator } from '../terms.js';

export interface ElementWord {
  signature: string;
  summary: string;
}

/** The words that build patterns inside `sequence`. Arguments named `Element` are elements again. */
export const ELEMENTS: ElementWord[] = [
  { signature: 'or(Element, …)', summary: 'Any of the alternatives.' },
  { signature: 'and(Element, …)', summary: 'One word that passes all the tests.' },
  { signature: 'not(Element)', summary: 'One word that fails the test.' },
  { signature: 'optional(Element)', summary: 'The element, if the rest then matches; or nothing.' },
  { signature: 'zero_or_more(Element)', summary: 'As many as let the rest match, or none.' },
  {
    signature: 'one_or_more(Element)',
    summary: 'As many as let the rest match, and at least one.',
  },
  {
    signature: 'gap(Max)',
    summary: 'The fewest words that let the rest match, within one sentence.',
  },
  { signature: 'gap(Min, Max)', summary: 'The same, and at least `Min` words.' },
  {
    signature: 'capture(Span, Element)',
    summary: 'The element, with `Span` bound to what it covers.',
  },
  { signature: 'followed_by(Element)', summary: 'No words, where the element comes next.' },
  { signature: 'not_followed_by(Element)', summary: 'No words, where it does not, or at the end.' },
  { signature: 'preceded_by(Element)', summary: 'No words, where the element has just ended.' },
  {
    signature: 'not_preceded_by(Element)',
    summary: 'No words, where it has not, or at the start.',
  },
  {
    signature: 'pattern(Name)',
    summary: 'What a fact `pattern(Name, Element)` of yours describes.',
  },
];

const ARGUMENT_NAMES = new Map(
  [
    ...ELEMENTS.map(({ signature }) => signature),
    ',(Element, Element)',
    ';(Element, Element)',
    '\\+(Element)',
  ].map((signature) => {
    const name = signature.slice(0, signature.indexOf('('));
    const args = signature.match(/[A-Z]\w*/g)!;
    return [signature.includes('…') ? name : indicator(name, args.length), args];
  }),
);

/** For a word that builds patterns, which of its arguments are elements. */
export function elementArguments(name: string, arity: number): boolean[] | undefined {
  const names = ARGUMENT_NAMES.get(indicator(name, arity));
  if (names) return names.map((argument) => argument === 'Element');
  return name === 'and' || name === 'or' ? Array(arity).fill(true) : undefined;
}

/** What the compiler puts for `_` among elements, so that it binds nothing. */
export const ANY_WORD = '$any_word';

/** What the compiler puts for a long list of phrases, with the list's number as its argument. */
export const PHRASE_LIST = '$phrases';
