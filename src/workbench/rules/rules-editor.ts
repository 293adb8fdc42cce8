import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { bracketMatching, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic as LintMark, setDiagnostics } from '@codemirror/lint';
import type { ChangeSpec } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, tooltips, type ViewUpdate } from '@codemirror/view';
import { effect, signal } from '@preact/signals';
import type { Entry } from '../../editor/entries.js';
import { marksOf, offsetFinder } from '../../editor/marks.js';
import { readProgram } from '../../prolog/compile/read-program.js';
import type { Diagnostic } from '../../prolog/diagnostics.js';
import { formatRules as format } from '../../prolog/syntax/format/format-rules.js';
import { editorBasics, fromWorkspace, showText } from '../controls/editor-basics.js';
import { type Draft, ruleNameFor, writeRule } from '../model/drafts.js';
import { notify } from '../state/notices.js';
import { activeRun, endEdit, noteEdit } from '../state/runs.js';
import { rules, update } from '../state/workspace.js';
import { assistance, entryAtCaret } from './assistance.js';
import { prolog, prologClasses, scannedOf } from './prolog-language.js';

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
      keymap.of(closeBracketsKeymap),
      editorBasics('Rules', HINT),
      lineNumbers(),
      tooltips({ position: 'fixed' }),
      prolog.extension,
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
    view.dispatch(setDiagnostics(view.state, lintMarks(run.diagnostics)));
  });
}

function report({ state, docChanged, focusChanged, transactions }: ViewUpdate): void {
  if (focusChanged) endEdit();
  entryInUse.value = view.hasFocus ? entryAtCaret(state) : undefined;
  if (!docChanged || transactions.some((change) => change.annotation(fromWorkspace))) return;
  noteEdit();
  update({ rules: state.doc.toString(), isUntouched: false });
}

/** Those of an imported rule set have no place here. */
function lintMarks(diagnostics: Diagnostic[]): LintMark[] {
  const scanned = scannedOf(view.state);
  const own = diagnostics.filter(({ source }) => source === 'rules');
  return marksOf(scanned, own).map(
    ({ at, end, diagnostic: { severity, message, hint }, fixes }) => ({
      from: at,
      to: end,
      severity,
      message: `${message} ${hint}`,
      actions: fixes.map(({ title, at: from, end: to, text: insert }) => ({
        name: title,
        apply() {
          // Its offsets hold only for the text that was checked.
          if (scannedOf(view.state) === scanned) edit({ from, to, insert });
        },
      })),
    }),
  );
}

function edit(changes: ChangeSpec): void {
  endEdit();
  view.dispatch({ changes, userEvent: 'input.replace' });
  view.focus();
}

/** Lays the rules out as `hornbook fmt` does. */
export function formatRules(): void {
  const before = view.state.doc.toString();
  const { text, errors } = format({ name: 'rules', text: before });
  const [first] = errors;
  if (first) {
    notify({ text: `Nothing was changed. First mend line ${first.line}: ${first.message}` });
    goToLine(first.line, first.column);
  } else if (text !== before) {
    const { head } = view.state.selection.main;
    const passed = scannedOf(view.state).tokens.filter(({ end }) => end <= head).length;
    edit({ from: 0, to: before.length, insert: text });
    const anchor = scannedOf(view.state).tokens.slice(0, passed).at(-1)?.end ?? 0;
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }
}

export function goToLine(line: number, column = 1): void {
  const anchor = offsetFinder(view.state.doc.toString())(line, column);
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
  });
  view.focus();
}

export function goToRule(name: string): void {
  const { definitions, sources } = readProgram([{ name: 'rules', text: rules.peek() }]);
  const defined = [...definitions.values()].find((definition) => definition.name === name);
  goToLine(defined ? sources.place(defined.clauses[0]?.head.at ?? defined.at).line : 1);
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
