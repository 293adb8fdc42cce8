// Runs in a worker: checking and indexing a large list would hold up the server's own thread.
import { InputError } from '../errors/input-error.js';
import { refuseCostlyJson } from '../input/json.js';
import { readCategories } from '../knowledge/classifiers/read-categories.js';
import { readEntries } from '../knowledge/dictionaries/read-entries.js';
import type { Settings } from '../pipeline/settings.js';
import { existing } from '../store/ids.js';
import { openStore } from '../store/open-store.js';

export interface Upload {
  kind: 'dictionary' | 'classifier';
  owner: string;
  id: string;
  text: string;
  /** For messages. Its ending tells the format. */
  name: string;
}

const MAX_ENTRIES = 20_000;

export async function storeUpload(
  { kind, owner, id, text, name }: Upload,
  { data }: Settings,
): Promise<void> {
  if (text.trim() === '')
    throw new InputError('empty_import', 'The body is empty. Send the list as JSON or as a table.');
  if (/^\s*[[{]/.test(text)) refuseCostlyJson(text, name);
  const store = await openStore(data);
  if (kind === 'classifier') {
    const categories = await readCategories(text, name);
    // A failed export upstream must not wipe what is in force.
    if (categories.length === 0)
      throw new InputError('empty_import', `${name} has no categories. Send at least one.`);
    await store.classifiers(owner).put(id, categories);
  } else {
    const entries = await readEntries(text, name);
    if (entries.length > MAX_ENTRIES) {
      const advice = `Send up to ${MAX_ENTRIES} at a time.`;
      throw new InputError('too_large', `${name} has ${entries.length} entries. ${advice}`);
    }
    const dictionaries = store.dictionaries(owner);
    if (!(await dictionaries.add(id, entries))) await existing('dictionary', dictionaries, id);
  }
}
