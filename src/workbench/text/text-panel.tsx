import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { Dialog } from '../controls/dialog.js';
import { Tabs } from '../controls/tabs.js';
import { MarkingBar } from '../learn/marking-bar.js';
import { withDocuments, withoutDocument, withParts } from '../model/acts.js';
import { countMatches } from '../model/matches.js';
import { partsOf } from '../model/split.js';
import { newDocument, unusedName } from '../model/workspace.js';
import { selection } from '../state/attention.js';
import { notify } from '../state/notices.js';
import { openFiles } from '../state/open-files.js';
import { runs } from '../state/runs.js';
import { isMarking, pupil, teach } from '../state/teaching.js';
import {
  act,
  activeDocument,
  activeId,
  documents,
  update,
  updateDocument,
  workspace,
} from '../state/workspace.js';
import { mountTextEditor } from './text-editor.js';

export function TextPanel() {
  const editor = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    const unmount = mountTextEditor(editor.current!);
    if (wantsFocus.current)
      editor.current!.querySelector<HTMLElement>('[contenteditable]')!.focus();
    wantsFocus.current = false;
    return unmount;
  }, [activeId.value]);

  function add(): void {
    const added = newDocument(unusedName(documents.value));
    wantsFocus.current = true;
    update({ documents: [...documents.value, added], activeId: added.id });
  }

  async function openPicked(): Promise<void> {
    await openFiles([...picker.current!.files!]);
    picker.current!.value = '';
  }

  const tabs = documents.value.map(({ id, name }) => {
    const { answer, error } = runs.value.get(id) ?? {};
    const count = answer && countMatches(answer.output).toLocaleString('en');
    return { id, label: name, badge: error ? '!' : count };
  });
  return (
    <section class="panel text" aria-labelledby="text-title">
      <div class="panel-head">
        <h2 id="text-title">Text</h2>
        <Tabs
          label="Documents"
          panel="document"
          tabs={tabs}
          current={activeId.value}
          onChoose={(id) => update({ activeId: id })}
        />
        <div class="actions">
          <Button icon="add" aria-label="New document" onClick={add}>
            New
          </Button>
          <Button icon="upload" label="Open files" onClick={() => picker.current!.click()} />
          <input ref={picker} type="file" multiple hidden onChange={openPicked} />
        </div>
      </div>
      <div class="editor" id="document" role="tabpanel" aria-label="Document" ref={editor} />
      <MarkingBar />
      <Foot />
    </section>
  );
}

const MAX_PARTS = 200;

function splitDocument(): void {
  const whole = activeDocument.value;
  const parts = partsOf(whole.text);
  if (parts.length < 2) notify({ text: 'There is only one line, so nothing to split.' });
  else if (parts.length > MAX_PARTS)
    notify({
      text: `That would make more than ${MAX_PARTS} documents. For so many, use a corpus.`,
      isError: true,
    });
  else {
    const split = withParts(workspace.value, whole, parts);
    const stays = split.documents.includes(whole) ? ' The whole stays too, with its marks.' : '';
    act(`Split into ${parts.length} documents.${stays}`, split);
  }
}

function Foot() {
  const [isRenaming, setRenaming] = useState(false);
  const { id, name, text, file } = activeDocument.value;
  const range = selection.value;

  function copyAsText(): void {
    const copy = newDocument(`${name} (text)`, text);
    act('Made a copy, without the file’s structure.', withDocuments(workspace.value, [copy]));
  }

  function rename(field: (name: string) => string): void {
    updateDocument(id, { name: field('name') || name });
    setRenaming(false);
  }

  return (
    <div class="panel-foot">
      {range && range.from < range.to ? (
        <span>
          <Button look="link" onClick={() => document.getElementById('inspected')!.focus()}>
            Make a rule from the selection
          </Button>{' '}
          {!isMarking.value && (
            <Button
              look="link"
              onClick={() => {
                teach(pupil.value);
                isMarking.value = true;
              }}
            >
              Mark as an example
            </Button>
          )}
        </span>
      ) : file?.base64 ? (
        <span class="clipped">
          As read from the file.{' '}
          <Button look="link" onClick={copyAsText}>
            Edit a copy as plain text
          </Button>
        </span>
      ) : (
        <span class="clipped">Click a word to inspect it. Select a phrase to start a rule.</span>
      )}
      <div class="actions">
        <Button
          icon="split"
          label="Split into a document for each paragraph"
          onClick={splitDocument}
        />
        <Button icon="pencil" label="Rename this document" onClick={() => setRenaming(true)} />
        <Button
          icon="cross"
          label="Remove this document"
          onClick={() => act(`Removed ${name}.`, withoutDocument(workspace.value, id))}
        />
      </div>
      {isRenaming && (
        <Dialog
          title="Rename the document"
          action="Rename"
          onClose={() => setRenaming(false)}
          onSubmit={rename}
        >
          <label class="field">
            Name
            <input name="name" defaultValue={name} required />
          </label>
        </Dialog>
      )}
    </div>
  );
}
