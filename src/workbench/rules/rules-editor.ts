import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { bracketMatching, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, tooltips, type ViewUpdate } from '@codemirror/view';
import { effect, signal } from '@preact/signals';
import { editorBasics, fromWorkspace, showText } from '../controls/editor-basics.js';
import { type Draft, ruleNameFor, writeRule } from '../model/drafts.js';
import type { Range } from '../model/matches.js';
import { tokenAtColumn } from '../model/places.js';
import { notify } from '../state/notices.js';
import { activeRun, endEdit, noteEdit } from '../state/runs.js';
import { rules, update } from '../state/workspace.js';
import { assistance, entryAtCaret } from './assistance.js';
import type { Entry } from './predicate-help.js';
import { prolog, prologClasses } from './prolog-language.js';

const HINT = `Write a rule here, such as

company(Name) :-
    entity_type(Name, 'Company').

Or select a phrase in the text, and get a rule to start from.`;

/** The predicate at the caret, while the editor has the focus. */
export const entryInUse = signal<Entry | undefined>();

let view: EditorView;

/** There is one editor of rules, for as long as the page lives. */
export function mountRulesEditor(parent: HTMLElement): void {
  view = new EditorView({
    parent,
    doc: rules.peek(),
    extensions: [
      keymap.of([{ key: 'Tab', run: acceptCompletion }, ...closeBracketsKeymap]),
      editorBasics('Rules', HINT),
      lineNumbers(),
      tooltips({ position: 'fixed' }),
      prolog,
      indentUnit.of('    '),
      syntaxHighlighting(prologClasses),
      bracketMatching(),
      closeBrackets(),
      assistance,
      EditorView.updateListener.of(report),
    ],
  });
  rules.subscribe((text) => showText(view, text));
  effect(() => {
    const run = activeRun.value;
    if (run?.rules !== rules.value) return;
    const marks = run.diagnostics.map(({ severity, message, hint, line, column }) => ({
      ...rangeAt(view.state.doc, line, column),
      severity,
      message: `${message} ${hint}`,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  });
}

function report({ state, docChanged, focusChanged, transactions }: ViewUpdate): void {
  if (focusChanged) endEdit();
  entryInUse.value = view.hasFocus ? entryAtCaret(state) : undefined;
  if (!docChanged || transactions.some((change) => change.annotation(fromWorkspace))) return;
  noteEdit();
  update({ rules: state.doc.toString(), isUntouched: false });
}

function rangeAt(doc: Text, line: number, column: number): Range {
  const { from: start, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const { from, to } = tokenAtColumn(text, column);
  return { from: start + from, to: start + to };
}

export function goToLine(line: number, column = 1): void {
  const anchor = rangeAt(view.state.doc, line, column).from;
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
  });
  view.focus();
}

export function goToRule(name: string): void {
  const lines = rules.peek().split('\n');
  goToLine(
    lines.findIndex((line) => line.match(/^(?:'([^']*)'|[^\s(:.]+)/)?.findLast(Boolean) === name) +
      1,
  );
}

/** Adds a rule at the end, named after a phrase. */
export function addRule(phrase: string, draft: Draft): void {
  const source = rules.peek();
  const name = ruleNameFor(phrase, source);
  const from = source.trimEnd().length;
  const insert = `${from > 0 ? '\n\n' : ''}${writeRule(name, draft)}\n`;
  endEdit();
  view.dispatch({
    changes: { from, to: source.length, insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
  });
  notify({ text: `Added the rule ${name}.` });
}
