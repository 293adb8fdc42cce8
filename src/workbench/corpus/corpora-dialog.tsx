import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CorpusDocument } from '../../corpus/request.js';
import { addToCorpus, deleteCorpus, listCorpora } from '../api/corpora.js';
import { useRequest, useTask } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Confirm } from '../controls/confirm.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited, Refusal } from '../controls/messages.js';
import { toBase64 } from '../model/decode-file.js';
import { readingOf } from '../model/requests.js';
import { counted } from '../model/wording.js';
import { corpusEdits, corpusName } from '../state/corpus.js';
import { notify } from '../state/notices.js';
import { bytesOf } from '../state/open-files.js';
import { documents, options, update } from '../state/workspace.js';

/** A request stays small, so that progress shows and no limit on size is met. */
const [BATCH, BATCH_CHARACTERS] = [10, 500_000];
const MAX_FAULTS_SHOWN = 3;

export function CorporaDialog({ onClose }: { onClose(): void }) {
  const asked = useRequest(listCorpora, [corpusEdits.value]);
  const [files, setFiles] = useState<File[]>([]);
  const [progress, setProgress] = useState<string>();
  const task = useTask();
  const closed = useMemo(() => new AbortController(), []);
  useEffect(() => () => closed.abort(), []);
  const chosen = asked.value?.find(({ name }) => name === corpusName.value)?.name;
  const own = documents.value.filter(({ text }) => text.trim() !== '');

  async function fill(field: (name: string) => string): Promise<void> {
    const name = field('name');
    const readers = [...files.map(readerOf), ...(field('own') ? ownReaders() : [])];
    if (readers.length === 0) throw new Error('Choose some files, or tick your open documents.');
    const faults: string[] = [];
    let [batch, stored]: [CorpusDocument[], number] = [[], 0];
    try {
      for (const [index, read] of readers.entries()) {
        await read().then(
          (document) => batch.push(document),
          ({ message }: Error) => faults.push(message),
        );
        const size = batch.reduce((sum, { text }) => sum + text!.length, 0);
        const isFull = batch.length === BATCH || size > BATCH_CHARACTERS;
        if (batch.length === 0 || !(isFull || index === readers.length - 1)) continue;
        setProgress(`Added ${stored} of ${readers.length}. Closing this stops it.`);
        const failures = await addToCorpus(name, batch, closed.signal);
        faults.push(...failures.map(({ id, error }) => `${id}: ${error}`));
        [batch, stored] = [[], stored + batch.length - failures.length];
      }
    } finally {
      setProgress(undefined);
      if (stored > 0) update({ corpus: name });
      corpusEdits.value++;
    }
    const added = `Added ${counted(stored, 'document')} to ${name}`;
    if (faults.length > 0)
      throw new Error(
        `${added}, and left out ${faults.length}. ${faults.slice(0, MAX_FAULTS_SHOWN).join(' ')}`,
      );
    notify({ text: `${added}.` });
    onClose();
  }

  async function remove(name: string): Promise<void> {
    await deleteCorpus(name);
    update({ corpus: undefined });
    corpusEdits.value++;
  }

  function choose(corpus: string): void {
    update({ corpus });
    onClose();
  }

  return (
    <Dialog
      title="Corpora"
      action="Add documents"
      closing="Close"
      onClose={onClose}
      onSubmit={(field) => task.start(() => fill(field))}
    >
      {!asked.value && <Awaited asked={asked} />}
      {asked.value?.length ? (
        <ul class="stored">
          {asked.value.map(({ name, documents: count }) => (
            <li key={name} aria-current={name === chosen}>
              <Button look="link" onClick={() => choose(name)}>
                {name}
              </Button>
              <span class="count">{counted(count, 'document')}</span>
            </li>
          ))}
        </ul>
      ) : null}
      {chosen && (
        <Confirm
          action={`Delete ${chosen}`}
          consequence="Its documents go from the server. Your cases stay."
          onConfirm={() => task.start(() => remove(chosen))}
        />
      )}
      <h3>Fill a corpus</h3>
      <label class="field">
        Name
        <input name="name" defaultValue={corpusName.value} required spellcheck={false} />
        <small>A new name makes a new corpus.</small>
      </label>
      <label class="field">
        Files
        <input
          type="file"
          multiple
          onChange={({ currentTarget }) => setFiles([...currentTarget.files!])}
        />
        <small>
          Each is one document, and replaces one of its name. For the rows of a table, use{' '}
          <code>hornbook corpus add</code>.
        </small>
      </label>
      {own.length > 0 && (
        <label class="choice">
          <input type="checkbox" name="own" />
          Add my {counted(own.length, 'open document')}
        </label>
      )}
      {progress && <p role="status">{progress}</p>}
      <Refusal error={task.error} />
    </Dialog>
  );
}

type Reader = () => Promise<CorpusDocument>;

function readerOf(file: File): Reader {
  return async () => {
    const { name } = file;
    return sendable(name, { text: '', file: { name, base64: toBase64(await bytesOf(file)) } });
  };
}

/** Two of one name must not replace each other. */
function ownReaders(): Reader[] {
  const written = documents.value.filter(({ text }) => text.trim() !== '');
  return written.map((document, index) => {
    const twins = written.slice(0, index).filter(({ name }) => name === document.name).length;
    return async () => sendable(document.name + (twins > 0 ? ` (${twins + 1})` : ''), document);
  });
}

function sendable(id: string, content: Parameters<typeof readingOf>[0]): CorpusDocument {
  return { id, ...readingOf(content, { ...options.value, dictionaries: '' }) };
}
