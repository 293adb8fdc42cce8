import { useState } from 'preact/hooks';
import {
  addEntries,
  type Dictionary,
  deleteDictionary,
  listDictionaries,
  putDictionary,
} from '../api/stored.js';
import { useRequest, useTask } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited, Refusal } from '../controls/messages.js';
import { namesIn } from '../model/workspace.js';
import { editDictionary, setInUse } from '../state/dictionaries.js';
import { options } from '../state/workspace.js';
import { DICTIONARY_FILES, EntriesDialog } from './entries-dialog.js';

const MATCHING: [label: string, settings: Omit<Dictionary, 'id'>][] = [
  ['In any letter case', { matchType: 'TOKEN', caseInsensitive: true }],
  ['Exactly as written', { matchType: 'TOKEN', caseInsensitive: false }],
  ['In any form, such as the plural', { matchType: 'STEM', caseInsensitive: true }],
];

function matchingOf({ matchType, caseInsensitive }: Dictionary): string | undefined {
  return MATCHING.find(
    ([, other]) => other.matchType === matchType && other.caseInsensitive === caseInsensitive,
  )?.[0];
}

export function DictionariesDialog({ onClose }: { onClose(): void }) {
  const [open, setOpen] = useState<string>();
  return open === undefined ? (
    <Dictionaries onClose={onClose} onOpen={setOpen} />
  ) : (
    <EntriesDialog id={open} onClose={() => setOpen(undefined)} />
  );
}

function Dictionaries({ onClose, onOpen }: { onClose(): void; onOpen(id: string): void }) {
  const asked = useRequest(listDictionaries, []);
  const [file, setFile] = useState<File>();
  const task = useTask();
  const inUse = namesIn(options.value.dictionaries);

  async function create(field: (name: string) => string): Promise<void> {
    const id = field('name') || nameFor(file);
    if (!id) throw new Error('Choose a file, or give a name to start with no entries.');
    if ((await listDictionaries()).some((other) => other.id === id))
      throw new Error(`The name ${id} is taken. Choose another, or open ${id} above to add to it.`);
    await putDictionary({ id, ...MATCHING[Number(field('matching'))]![1] });
    try {
      if (file) await editDictionary(() => addEntries(id, file));
    } catch (error) {
      await deleteDictionary(id);
      throw error;
    }
    setInUse(id, true);
    onOpen(id);
  }

  return (
    <Dialog
      title="Dictionaries"
      action="Create"
      closing="Close"
      onClose={onClose}
      onSubmit={(field) => task.start(() => create(field))}
    >
      <p>
        A dictionary is a list of names, stored on the server. Those that are ticked are found in
        the text, and <code>entity_dictionary(Entity, Dictionary, _)</code> holds of them.
      </p>
      {!asked.value && <Awaited asked={asked} />}
      {asked.value?.length ? (
        <ul class="stored">
          {asked.value.map((dictionary) => {
            const { id } = dictionary;
            return (
              <li key={id}>
                <input
                  type="checkbox"
                  aria-label={`Use ${id}`}
                  checked={inUse.includes(id)}
                  onChange={({ currentTarget }) => setInUse(id, currentTarget.checked)}
                />
                <Button look="link" onClick={() => onOpen(id)}>
                  {id}
                </Button>
                <span class="count clipped">{matchingOf(dictionary)}</span>
              </li>
            );
          })}
        </ul>
      ) : null}
      <h3>A new dictionary</h3>
      <label class="field">
        File
        <input
          type="file"
          accept={DICTIONARY_FILES}
          onChange={({ currentTarget }) => setFile(currentTarget.files?.[0])}
        />
        <small>
          One name a line, a spreadsheet’s column saved as CSV, or a table with a “text” column.
        </small>
      </label>
      <div class="field-row">
        <label class="field">
          Name
          <input name="name" placeholder={nameFor(file)} spellcheck={false} />
        </label>
        <label class="field">
          Find entries
          <select name="matching">
            {MATCHING.map(([label], index) => (
              <option key={label} value={index}>
                {label}
              </option>
            ))}
          </select>
        </label>
      </div>
      <Refusal error={task.error} />
    </Dialog>
  );
}

function nameFor(file: File | undefined): string {
  const words = file?.name
    .replace(/\.[^.]*$/, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('_') ?? '';
}
