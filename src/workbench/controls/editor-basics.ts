import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Annotation, Compartment, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, keymap, placeholder } from '@codemirror/view';

/** Marks a change that came from the workspace, and so need not go back to it. */
export const fromWorkspace = Annotation.define<true>();

const undoable = new Compartment();

export function editorBasics(label: string, hint: string): Extension {
  return [
    EditorView.cspNonce.of(document.querySelector<HTMLElement>('[nonce]')?.nonce ?? ''),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorView.lineWrapping,
    // The page opens dropped files; left alone, the editor would also paste them.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
    undoable.of(history()),
    drawSelection(),
    placeholder(hint),
    keymap.of([...defaultKeymap, ...historyKeymap]),
  ];
}

/** Ctrl+Z stops here: going further back would throw this text away, and nothing would keep it. */
export function showText(view: EditorView, text: string): void {
  if (view.state.doc.toString() === text) return;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    effects: [EditorView.scrollIntoView(0), undoable.reconfigure([])],
    annotations: fromWorkspace.of(true),
  });
  view.dispatch({ effects: undoable.reconfigure(history()) });
}
