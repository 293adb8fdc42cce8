import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completionKeymap,
  moveCompletionSelection,
  snippet,
} from '@codemirror/autocomplete';
import { type EditorState, Prec } from '@codemirror/state';
import { type Command, hoverTooltip, keymap } from '@codemirror/view';
import { type ComponentChildren, render } from 'preact';
import { caretAt, opensCall } from '../../editor/caret.js';
import { complete, type Option } from '../../editor/completion.js';
import { type Entry, ownEntries } from '../../editor/entries.js';
import { helpAt, signaturesAt } from '../../editor/help.js';
import { readProgram } from '../../prolog/compile/read-program.js';
import { reading } from '../state/reading.js';
import { PredicateHelp } from './predicate-help.js';
import { scannedOf } from './prolog-language.js';

function ownRules(state: EditorState): Entry[] {
  return ownEntries(readProgram([{ name: 'rules', text: scannedOf(state).text }]));
}

/** The library's predicate whose name or brackets the caret is in. */
export function entryAtCaret(state: EditorState): Entry | undefined {
  const scanned = scannedOf(state);
  const caret = caretAt(scanned, state.selection.main.head);
  const isOnName = caret.token?.type === 'name' && opensCall(caret.clause, caret.index);
  return signaturesAt(isOnName ? caretAt(scanned, caret.token!.end + 1) : caret, [])[0]?.entry;
}

function elementOf(content: ComponentChildren): HTMLElement {
  const element = document.createElement('div');
  render(content, element);
  return element;
}

function valuesInText(argument: string): (readonly [string, string])[] {
  const { entities = [], topics = [], coarseTopics = [] } = reading.peek().value ?? {};
  const lists: Record<string, string[]> = {
    Type: entities.flatMap(({ type }) => type),
    Title: entities.map(({ entityId }) => entityId),
    TopicTitle: topics.map(({ label }) => label),
    CoarseTitle: coarseTopics.map(({ label }) => label),
  };
  return (lists[argument] ?? []).map((value) => [value, 'in this text']);
}

/** Each argument becomes a field to fill in, and the last stop is after the bracket. */
function completionOf({ text, fields, detail, entry }: Option): Completion {
  return {
    label: text,
    detail,
    apply: fields && snippet(`${text}(${fields.map((field) => `#{${field}}`).join(', ')})#{}`),
    info: entry && (() => elementOf(<PredicateHelp entry={entry} />)),
  };
}

/** Enter starts a new line after what may be a whole word, unless an option was asked for or chosen. */
let enterAccepts = false;

function completions({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  if (!explicit && !/[\p{L}\p{N}_'" ]/u.test(state.sliceDoc(pos - 1, pos))) return null;
  const found = complete(scannedOf(state), pos, { own: ownRules(state), valuesFor: valuesInText });
  // A clause's first word is most often a new name.
  if (!found || (!explicit && (found.at === pos || found.at === state.doc.lineAt(pos).from)))
    return null;
  enterAccepts = explicit || !found.mayBeWord;
  return { from: found.at, to: found.end, options: found.options.map(completionOf), filter: false };
}

function choosing(forward: boolean): Command {
  return (view) => {
    const hasMoved = moveCompletionSelection(forward)(view);
    enterAccepts ||= hasMoved;
    return hasMoved;
  };
}

const keys = keymap.of([
  { key: 'Enter', run: (view) => enterAccepts && acceptCompletion(view) },
  { key: 'Tab', run: acceptCompletion },
  { key: 'ArrowDown', run: choosing(true) },
  { key: 'ArrowUp', run: choosing(false) },
  ...completionKeymap.filter(({ key }) => key !== 'Enter'),
]);

const hoverHelp = hoverTooltip(({ state }, at) => {
  const help = helpAt(scannedOf(state), at, ownRules(state));
  if (!help) return null;
  const shown = help.entries
    .slice(0, 2)
    .map((entry) => <PredicateHelp key={entry.signature} entry={entry} />);
  const content = help.meaning ? <p class="help">{help.meaning}</p> : shown;
  return { pos: help.at, end: help.end, create: () => ({ dom: elementOf(content) }) };
});

export const assistance = [
  autocompletion({ override: [completions], icons: false, defaultKeymap: false }),
  Prec.highest(keys),
  hoverHelp,
];
