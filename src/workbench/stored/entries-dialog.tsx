import { useRef, useState } from 'preact/hooks';
import { quoteAtom } from '../../prolog/syntax/write-term.js';
import {
  addEntries,
  deleteDictionary,
  deleteEntry,
  type Entry,
  listEntries,
} from '../api/stored.js';
import { useRequest, useTask } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Confirm } from '../controls/confirm.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited, Refusal } from '../controls/messages.js';
import { firstOfPage, PAGE_SIZE, Pager } from '../controls/pages.js';
import { readEntryData, writeEntryData } from '../model/entry-data.js';
import { counted } from '../model/wording.js';
import { addRule } from '../rules/rules-editor.js';
import { editDictionary, setInUse } from '../state/dictionaries.js';
import { dictionaryEdits } from '../state/retry.js';

export const DICTIONARY_FILES = '.csv,.tsv,.txt,.json,.jsonl';

export function EntriesDialog({ id, onClose }: { id: string; onClose(): void }) {
  const [first, setFirst] = useState(0);
  const [draft, setDraft] = useState({ id: '', text: '', data: '' });
  const [removed, setRemoved] = useState<Entry[]>([]);
  const [picker, phrase] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const task = useTask();
  const asked = useRequest(async () => {
    const page = await listEntries(id, first, PAGE_SIZE);
    if (page.entries.length === 0) setFirst(firstOfPage(page.total - 1));
    return page;
  }, [id, first, dictionaryEdits.value]);
  const { total = 0, entries = [] } = asked.value ?? {};
  const change = (edit: () => Promise<void>): void => task.start(() => editDictionary(edit));
  const clearDraft = (): void => setDraft({ id: '', text: '', data: '' });

  async function store(): Promise<void> {
    await addEntries(id, [
      { id: draft.id || undefined, text: draft.text, data: readEntryData(draft.data) },
    ]);
    clearDraft();
  }

  function edit(entry: Required<Entry>): void {
    setDraft({ ...entry, data: writeEntryData(entry.data) });
    phrase.current!.focus();
  }

  async function remove(entry: Required<Entry>): Promise<void> {
    await deleteEntry(id, entry.id);
    setRemoved([...removed, entry]);
  }

  async function putBack(): Promise<void> {
    await addEntries(id, removed.slice(-1));
    setRemoved(removed.slice(0, -1));
  }

  function upload(): void {
    const [file] = picker.current!.files!;
    if (file) change(() => addEntries(id, file));
    picker.current!.value = '';
  }

  async function removeAll(): Promise<void> {
    await deleteDictionary(id);
    setInUse(id, false);
    onClose();
  }

  function addFindingRule(): void {
    setInUse(id, true);
    addRule(id, {
      variables: ['Entity'],
      goals: [`entity_dictionary(Entity, ${quoteAtom(id)}, _)`],
    });
  }

  return (
    <Dialog
      title={`The dictionary ${id}`}
      action={draft.id ? 'Save the entry' : 'Add the entry'}
      closing="Back"
      onClose={onClose}
      onSubmit={() => change(store)}
    >
      <div class="tools">
        <span class="count">{asked.value && counted(total, 'entry', 'entries')}</span>
        <Pager total={total} first={first} onTurn={setFirst} />
        <Button icon="upload" onClick={() => picker.current!.click()}>
          Add from a file
        </Button>
        <Button icon="add" onClick={addFindingRule}>
          Add a rule that finds them
        </Button>
        <input ref={picker} type="file" accept={DICTIONARY_FILES} hidden onChange={upload} />
      </div>
      {!asked.value && <Awaited asked={asked} />}
      {entries.length > 0 && (
        <ul class="stored entries">
          {entries.map((entry) => (
            <li key={entry.id} aria-current={entry.id === draft.id}>
              <span class="entry">{entry.text}</span>
              <span class="count clipped">{writeEntryData(entry.data)}</span>
              <div class="actions">
                <Button icon="pencil" label={`Edit ${entry.text}`} onClick={() => edit(entry)} />
                <Button
                  icon="cross"
                  label={`Remove ${entry.text}`}
                  onClick={() => change(() => remove(entry))}
                />
              </div>
            </li>
          ))}
        </ul>
      )}
      {removed.length > 0 && (
        <p role="status">
          Removed “{removed.at(-1)!.text}”.{' '}
          <Button look="link" onClick={() => change(putBack)}>
            Put it back
          </Button>
        </p>
      )}
      <div class="field-row">
        <label class="field">
          Entry
          <input
            ref={phrase}
            required
            value={draft.text}
            onInput={({ currentTarget }) => setDraft({ ...draft, text: currentTarget.value })}
          />
        </label>
        <label class="field">
          Data
          <input
            value={draft.data}
            placeholder="kind=drug, dose=5 mg"
            spellcheck={false}
            onInput={({ currentTarget }) => setDraft({ ...draft, data: currentTarget.value })}
          />
        </label>
      </div>
      {draft.id && (
        <Button look="link" onClick={clearDraft}>
          Leave this entry as it was
        </Button>
      )}
      <Refusal error={task.error} />
      <Confirm
        action="Delete this dictionary"
        consequence={`This deletes ${counted(total, 'entry', 'entries')} for good.`}
        onConfirm={() => change(removeAll)}
      />
    </Dialog>
  );
}
