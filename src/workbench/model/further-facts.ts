import { ENTRIES } from '../../editor/entries.js';
import { COARSE_TAGS, UNIVERSAL_LABELS } from '../../editor/glossary.js';
import { shorten } from '../../prolog/diagnostics.js';
import type { Match } from '../../prolog/solve/output.js';
import { quoteAtom } from '../../prolog/syntax/write-term.js';
import { type Fact, fact, wordTest } from './goals.js';
import { textOf } from './matches.js';

const MAX_QUOTED = 80;

const contextGroup = ENTRIES.find(({ name }) => name === 'hypothetical')!.group;

/** The tests of a word's context, each with its summary. `negated` is told with its cue instead. */
const CONTEXTS = new Map(
  ENTRIES.filter(
    ({ group, name, signature }) =>
      group === contextGroup && name !== 'negated' && signature === `${name}(A)`,
  ).map(({ name, summary }) => [name, summary]),
);

export const CONTEXT_RULES = [...CONTEXTS.keys()]
  .map((name) => `in_context(${name}, Word) :- ${name}(Word).`)
  .join('\n');

/** Reads a match of `word_fact/2`, the rule in `inspector/questions.pl`. */
export function furtherFact({ Predicate, Value }: Match): Fact {
  const [first = '', second = ''] = Value!.map(textOf);
  return FURTHER[textOf(Predicate![0]!) as keyof typeof FURTHER](first, second);
}

/** For a goal that only tests, and so needs another to give it the words. */
function ofEachWord(aspect: string, value: string, goal: string, ...others: string[]): Fact {
  const draft = { variables: ['Word', ...others], goals: ['token(Word, _)', goal] };
  return { aspect, value, goal, draft };
}

const leading = (given: Fact): Fact => ({ ...given, leads: true });
const brief = (text: string): string => shorten(text.replace(/\s+/g, ' '), MAX_QUOTED);
const titled = (name: string): string => name[0]!.toUpperCase() + name.slice(1).replace('_', ' ');

const partOfEvent = (predicate: string, variable: string) => (part: string, words: string) =>
  leading(
    fact(
      variable === 'Span' ? `${titled(part)}, in words` : titled(part),
      brief(words),
      `${predicate}(Word, ${quoteAtom(part)}, ${variable})`,
      'Word',
      variable,
    ),
  );

const FURTHER = {
  refers_to: (name: string) =>
    leading(ofEachWord('Stands for', name, 'refers_to(Word, Entity)', 'Entity')),
  same_referent: (other: string) =>
    leading(ofEachWord('The same as', other, 'same_referent(Word, Other)', 'Other')),
  event: (concept: string) => leading(wordTest('Event', 'event', concept)),
  event_status: (status: string) => leading(wordTest('Status', 'event_status', status)),
  event_party: partOfEvent('event_party', 'Party'),
  event_role: partOfEvent('event_role', 'Span'),
  statement: (speaker: string) =>
    fact('Said by', brief(speaker), 'statement(Span, Speaker)', 'Span', 'Speaker'),
  upos: (tag: string) => wordTest('Word class', 'upos', tag, COARSE_TAGS.get(tag)),
  dep: (dep: string, head: string) =>
    fact(
      'Universal role',
      `${UNIVERSAL_LABELS.get(dep) ?? 'depends on'} “${head}”`,
      `dep(Word, Head, ${quoteAtom(dep)})`,
      'Word',
      'Head',
    ),
  subtree: (span: string) => fact('Heads', brief(span), 'subtree(Word, Span)', 'Word', 'Span'),
  is_a: (kind: string) => wordTest('A kind of', 'is_a', kind),
  entailment: (concept: string) =>
    fact('Implies', concept, `entailment(_, Word, ${quoteAtom(concept)})`, 'Word'),
  negated: (cue: string) => leading(ofEachWord('Denied', `by “${cue}”`, 'negated(Word)')),
  context: (name: string) =>
    leading(
      ofEachWord(
        titled(name),
        CONTEXTS.get(name)!.replace(/^The head of `A` (is )?|[:,.].*$/g, ''),
        `${name}(Word)`,
      ),
    ),
  heading: (level: string) => fact('Heading', `level ${level}`, `heading(Span, ${level})`, 'Span'),
  in_section: (heading: string) =>
    ofEachWord('Section', brief(heading), `in_section(Word, ${quoteAtom(heading)})`),
  cell_header: (header: string) =>
    fact('Table heading', brief(header), `cell_header(Cell, ${quoteAtom(header)})`, 'Cell'),
  field: (label: string) => fact('Field', label, `field(${quoteAtom(label)}, Value)`, 'Value'),
  page: (page: string) => ofEachWord('Page', page, `page(Word, ${page})`),
  quoted_reply: () => fact('Mail', 'quoted from an earlier one', 'quoted_reply(Span)', 'Span'),
  signature: () => fact('Mail', 'signature', 'signature(Span)', 'Span'),
};
