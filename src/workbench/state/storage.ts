import { readSavedWork } from '../model/saved-work.js';
import type { Workspace } from '../model/workspace.js';
import { notify } from './notices.js';
import { workspace } from './workspace.js';

const [DATABASE, STORE, KEY] = ['hornbook', 'workbench', 'workspace'];

const SAVED_BY_NEWER =
  'A newer Hornbook saved work in this browser. It is left as it is, so nothing is saved.';

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function warn(cause: string): void {
  notify({ text: `${cause} Download your rules before you leave this page.`, isError: true });
}

/**
 * Brings back the last visit's work, and from then on saves each change. IndexedDB, because
 * localStorage would be full after a few long documents.
 */
export async function restoreAndKeepSaving(): Promise<void> {
  try {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const database = await settled(opening);
    const saved = await read(database);
    if (saved === 'newer') return warn(SAVED_BY_NEWER);
    if (saved === 'damaged') await setAside(database);
    else if (saved) workspace.value = saved;
    keepSaving(database);
  } catch {
    warn('This browser does not let the page keep your work.');
  }
}

async function read(database: IDBDatabase): Promise<Workspace | 'newer' | 'damaged' | undefined> {
  const saved = await settled(database.transaction(STORE).objectStore(STORE).get(KEY));
  return saved === undefined ? undefined : readSavedWork(saved);
}

async function setAside(database: IDBDatabase): Promise<void> {
  const store = database.transaction(STORE, 'readwrite').objectStore(STORE);
  store.put(await settled(store.get(KEY)), `damaged ${new Date().toISOString()}`);
  await settled(store.delete(KEY));
  notify({
    text: 'The work saved in this browser cannot be read, and was set aside.',
    isError: true,
  });
}

/** Other tabs follow each save, so that an old one cannot write its old work over the new. */
function keepSaving(database: IDBDatabase): void {
  const otherTabs = new BroadcastChannel(DATABASE);
  let stored = workspace.peek();
  let isSaving = false;

  function save(): void {
    if (isSaving || stored === workspace.peek()) return;
    [stored, isSaving] = [workspace.peek(), true];
    const transaction = database.transaction(STORE, 'readwrite');
    transaction.objectStore(STORE).put(stored, KEY);
    transaction.commit();
    transaction.oncomplete = () => {
      isSaving = false;
      otherTabs.postMessage('saved');
      save();
    };
    transaction.onabort = () => {
      isSaving = false;
      warn('The browser has no room to keep your work.');
    };
  }

  otherTabs.onmessage = async () => {
    const saved = await read(database);
    if (saved === 'newer') {
      stopSaving();
      warn(SAVED_BY_NEWER);
    }
    if (isSaving || typeof saved !== 'object') return;
    stored = saved;
    workspace.value = saved;
  };
  const stopSaving = workspace.subscribe(save);
  addEventListener('beforeunload', (event) => isSaving && event.preventDefault());
}
