import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, type ViewUpdate } from '@codemirror/view';
import { effect } from '@preact/signals';
import { editorBasics, fromWorkspace, showText } from '../controls/editor-basics.js';
import { withEdit } from '../model/acts.js';
import { highlightAt, rangesOf } from '../model/highlights.js';
import type { Range } from '../model/matches.js';
import { isAdrift } from '../model/verdicts.js';
import { chosenMatch, highlights, hueOf, selection } from '../state/attention.js';
import { activeAnswer, answerFitsText } from '../state/runs.js';
import { unfinished } from '../state/teaching.js';
import {
  activeDocument,
  activeId,
  activeText,
  activeVerdicts,
  workspace,
} from '../state/workspace.js';

/** Marks that move with their words as the text is edited, until the next answer replaces them. */
function markLayer() {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((given) => given.is(set))?.value ?? marks.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { set, field };
}

const [matched, ringed, taught] = [markLayer(), markLayer(), markLayer()];

/** Offsets count through a file's text as the server gave it, carriage returns and all. */
const AS_READ = [EditorState.readOnly.of(true), EditorState.lineSeparator.of('\n')];

let view: EditorView;

/** Shows the visible document. Each has an editor of its own, so that undo never crosses over. */
export function mountTextEditor(parent: HTMLElement): () => void {
  const id = activeId.peek();
  const own = new EditorView({
    parent,
    doc: activeText.peek(),
    extensions: [
      editorBasics('Text', 'Paste or type some text here, or drop files anywhere on the page.'),
      activeDocument.peek().file?.base64 ? AS_READ : [],
      matched.field,
      ringed.field,
      taught.field,
      EditorView.updateListener.of(report),
    ],
  });
  view = own;
  const stops = [
    () => showText(own, activeText.value),
    showHighlights,
    showChosen,
    showExamples,
  ].map((show) =>
    effect(() => {
      if (activeId.value === id) show();
    }),
  );
  return () => {
    for (const stop of stops) stop();
    own.destroy();
  };
}

function isAnswerForText(): boolean {
  return (
    !activeAnswer.value ||
    (answerFitsText.value && activeText.peek().length === view.state.doc.length)
  );
}

function showHighlights(): void {
  if (!isAnswerForText()) return;
  const marks = highlights.value.map(({ from, to, rule, argument, labelled }) => {
    const attributes = {
      title: `${rule}: ${argument}`,
      ...(labelled && { 'data-label': argument }),
    };
    return Decoration.mark({ tagName: 'mark', class: hueOf(rule), attributes }).range(from, to);
  });
  view.dispatch({ effects: matched.set.of(Decoration.set(marks, true)) });
}

function chosenRanges(): Range[] {
  const [answer, chosen] = [activeAnswer.value, chosenMatch.value];
  const match = chosen && answer?.output.rules[chosen.rule]?.matches[chosen.index];
  return match && isAnswerForText() ? rangesOf(match, answer!.text) : [];
}

function showChosen(): void {
  const ring = Decoration.mark({ class: `chosen ${hueOf(chosenMatch.value?.rule ?? '')}` });
  const marks = chosenRanges().map(({ from, to }) => ring.range(from, to));
  view.dispatch({ effects: ringed.set.of(Decoration.set(marks, true)) });
}

/** The words that are marked as right, or are being marked, whether or not a rule finds them. */
function showExamples(): void {
  const text = activeText.value;
  const matches = activeVerdicts.value
    .filter((verdict) => verdict.right && !isAdrift(verdict))
    .map(({ match = {} }) => match);
  const marks = [...matches, unfinished.value]
    .flatMap((match) => rangesOf(match, text))
    .filter(({ from, to }) => from < to && to <= view.state.doc.length)
    .map(({ from, to }) => Decoration.mark({ class: 'example' }).range(from, to));
  view.dispatch({ effects: taught.set.of(Decoration.set(marks, true)) });
}

function report({
  startState,
  state,
  docChanged,
  selectionSet,
  changes,
  transactions,
}: ViewUpdate): void {
  if (transactions.some((change) => change.annotation(fromWorkspace))) return;
  if (docChanged) {
    const edit = { before: startState.doc.toString(), after: state.doc.toString(), changes };
    workspace.value = withEdit(workspace.peek(), activeId.peek(), edit);
  }
  if (!selectionSet && !docChanged) return;
  const { from, to, empty } = state.selection.main;
  selection.value = { from, to, movedByTyping: docChanged };
  if (empty && isAnswerForText()) chosenMatch.value = highlightAt(highlights.peek(), from);
}

/** Scrolls the text alone: on a narrow screen, the page stays where the user is. */
export function revealInText(at: number): void {
  const page = view.dom.closest('main')!;
  const { scrollTop } = page;
  view.dispatch({ effects: EditorView.scrollIntoView(at, { y: 'nearest', yMargin: 60 }) });
  requestAnimationFrame(() => page.scrollTo({ top: scrollTop }));
}

export function revealChosenMatch(): void {
  const [first] = chosenRanges();
  if (first) revealInText(first.from);
}

export function selectInText({ from, to }: Range): void {
  view.dispatch({ selection: { anchor: from, head: to } });
  revealInText(from);
}
