import { resolve } from 'node:path';
import { sqliteClassifiers } from './sqlite/classifiers.js';
import { Connection } from './sqlite/connection.js';
import { sqliteDictionaries } from './sqlite/dictionaries.js';
import { sqliteKeys } from './sqlite/keys.js';
import { KEY_MIGRATIONS, MIGRATIONS } from './sqlite/migrations.js';
import { sqliteRuleSets } from './sqlite/rule-sets.js';
import type { Store } from './store.js';

export { DEFAULT_OWNER } from './store.js';

const connections = new Map<string, Connection>();

/**
 * The store in a data folder. It is cheap to call for every request, since a process keeps one
 * connection a file. Neither the folder nor a file is made before the first write.
 *
 * @example
 * const store = await openStore('data');
 * const all = await store.dictionaries(DEFAULT_OWNER).list();
 */
export async function openStore(dataFolder: string): Promise<Store> {
  const connection = connectionTo(resolve(dataFolder, 'store.db'), MIGRATIONS);
  const forKeys = connectionTo(resolve(dataFolder, 'keys.db'), KEY_MIGRATIONS);
  return {
    dictionaries: (owner) => sqliteDictionaries(connection, owner),
    classifiers: (owner) => sqliteClassifiers(connection, owner),
    ruleSets: (owner) => sqliteRuleSets(connection, owner),
    keys: sqliteKeys(forKeys),
    async close() {
      connection.close();
      forKeys.close();
    },
  };
}

function connectionTo(path: string, migrations: string[]): Connection {
  if (!connections.has(path)) connections.set(path, new Connection(path, migrations));
  return connections.get(path)!;
}
