import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { computed } from '@preact/signals';
import { render } from 'preact';
import { quoteAtom } from '../../prolog/syntax/write-term.js';
import { COARSE_TAGS, LABELS, TAGS } from '../model/glossary.js';
import { type OpenCall, openCall } from '../model/open-call.js';
import { predicateTable } from '../state/predicates.js';
import { reading } from '../state/reading.js';
import { type Entry, entriesOf, PredicateHelp } from './predicate-help.js';
import { NAME, VARIABLE_START } from './prolog-language.js';

/** How far back the clause around the caret is looked for. */
const CLAUSE_REACH = 4000;

const entries = computed(() => {
  const table = predicateTable.value.value;
  return table ? entriesOf(table) : [];
});

function entriesNamed(name: string | undefined): Entry[] {
  return entries.value.filter((entry) => entry.name === name);
}

function sourceBefore(state: EditorState, at: number): string {
  return state.sliceDoc(state.doc.lineAt(Math.max(0, at - CLAUSE_REACH)).from, at);
}

function isInComment(state: EditorState, at: number): boolean {
  return syntaxTree(state).resolveInner(at, -1).name === 'comment';
}

/** The predicate whose name or brackets the caret is in. */
export function entryAtCaret(state: EditorState): Entry | undefined {
  const { head } = state.selection.main;
  if (isInComment(state, head)) return undefined;
  const word = state.wordAt(head);
  const named = word && state.sliceDoc(word.to, word.to + 1) === '(' ? word.to + 1 : head;
  return entriesNamed(openCall(sourceBefore(state, named))?.name)[0];
}

function helpElement(shown: Entry[]): HTMLElement {
  const element = document.createElement('div');
  render(
    shown.map((entry) => <PredicateHelp key={entry.signature} entry={entry} />),
    element,
  );
  return element;
}

/** By the name of an argument, the values worth offering, each with what it means. */
function valuesFor(argument: string): Iterable<readonly [string, string?]> {
  const { entities = [], topics = [], coarseTopics = [] } = reading.peek().value ?? {};
  const inText = (values: string[]) =>
    [...new Set(values)].map((value) => [value, 'in this text'] as const);
  const lists = {
    Tag: () => TAGS,
    Upos: () => COARSE_TAGS,
    Label: () => LABELS,
    Type: () => inText(entities.flatMap(({ type }) => type)),
    Title: () => inText(entities.map(({ entityId }) => entityId)),
    TopicTitle: () => inText(topics.map(({ label }) => label)),
    CoarseTitle: () => inText(coarseTopics.map(({ label }) => label)),
  };
  return lists[argument as keyof typeof lists]?.() ?? [];
}

function valueOptions({ name, argument }: OpenCall): Completion[] {
  const names = entriesNamed(name).flatMap(({ predicate }) => {
    const places = predicate?.shortForm ? [argument, argument + 1] : [argument];
    return places.flatMap((place) => predicate?.arguments[place]?.name ?? []);
  });
  return [...new Set(names)].flatMap((argumentName) =>
    [...valuesFor(argumentName)].map(([value, detail]) => ({
      label: quoteAtom(value),
      detail,
      boost: 1,
    })),
  );
}

/** Each argument becomes a field to fill in, and the last stop is after the bracket. */
function snippetOf({ signature }: Entry): string {
  return `${signature.replace(', …', '').replace(/\b[A-Z]\w*/g, '#{$&}')}#{}`;
}

function nameOptions(state: EditorState, at: number): Completion[] {
  const clause = sourceBefore(state, at).split(/\.\s/).at(-1)!;
  const code = clause.replace(/%.*|'[^'\n]*'/g, '');
  const words = code.match(new RegExp(NAME, 'gu')) ?? [];
  const variables = words.filter((word) => VARIABLE_START.test(word));
  const own = state.doc.toString().match(/^[a-z]\w*(?=\(|\s*:-)/gm) ?? [];
  return [
    ...[...new Set(variables)].map((label) => ({ label, boost: 2 })),
    ...[...new Set(own)].map((label) => ({ label, detail: 'your rule' })),
    ...entries.value.map((entry) =>
      snippetCompletion(snippetOf(entry), {
        label: entry.name,
        // The everyday predicates have the short names.
        sortText: entry.name.padStart(40),
        detail: entry.signature.slice(entry.name.length),
        info: () => helpElement([entry]),
      }),
    ),
  ];
}

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  if (isInComment(state, pos)) return null;
  const from = context.matchBefore(/'?\w*/)!.from;
  if (from === pos && !explicit) return null;
  const call = openCall(sourceBefore(state, from));
  const values = call ? valueOptions(call) : [];
  const node = syntaxTree(state).resolveInner(pos, -1);
  if (node.name === 'string' && /['"]/.test(state.sliceDoc(node.from, node.from + 1))) {
    const isClosed = pos === node.to && pos > node.from + 1 && state.sliceDoc(pos - 1, pos) === "'";
    const to = state.sliceDoc(pos, pos + 1) === "'" ? pos + 1 : pos;
    const options = values.map(
      (value): Completion => ({
        ...value,
        apply: (view) =>
          view.dispatch({
            changes: { from: node.from, to, insert: value.label },
            selection: { anchor: node.from + value.label.length },
          }),
      }),
    );
    return isClosed ? null : { from: node.from, options };
  }
  // A clause's first word is a new name.
  if (from === state.doc.lineAt(pos).from && !explicit) return null;
  return { from, options: [...values, ...nameOptions(state, from)], validFor: /^\w*$/ };
}

const hoverHelp = hoverTooltip(({ state }, at) => {
  const word = state.wordAt(at);
  if (!word || syntaxTree(state).resolveInner(word.from, 1).name !== 'propertyName') return null;
  const shown = entriesNamed(state.sliceDoc(word.from, word.to));
  if (shown.length === 0) return null;
  return { pos: word.from, end: word.to, create: () => ({ dom: helpElement(shown.slice(0, 2)) }) };
});

export const assistance = [autocompletion({ override: [complete], icons: false }), hoverHelp];
