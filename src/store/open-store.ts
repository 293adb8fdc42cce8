import { resolve } from 'node:path';
import { sqliteClassifiers } from './sqlite/classifiers.js';
import { Connection } from './sqlite/connection.js';
import { sqliteDictionaries } from './sqlite/dictionaries.js';
import { MIGRATIONS } from './sqlite/migrations.js';
import type { Store } from './store.js';

export { DEFAULT_OWNER } from './store.js';

const connections = new Map<string, Connection>();

/**
 * The store in a data folder. It is cheap to call for every request, since a process keeps one
 * connection a folder. Neither the folder nor a file is made before the first write.
 *
 * @example
 * const store = await openStore('data');
 * const all = await store.dictionaries(DEFAULT_OWNER).list();
 */
export async function openStore(dataFolder: string): Promise<Store> {
  const path = resolve(dataFolder, 'store.db');
  const connection = connections.get(path) ?? new Connection(path, MIGRATIONS);
  connections.set(path, connection);
  return {
    dictionaries: (owner) => sqliteDictionaries(connection, owner),
    classifiers: (owner) => sqliteClassifiers(connection, owner),
    close: async () => connection.close(),
  };
}
