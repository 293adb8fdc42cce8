import { resolve } from 'node:path';
import type { Store, StoreWatcher } from '../store.js';
import { sqliteClassifiers } from './classifiers.js';
import { parsed } from './collections.js';
import { Connection } from './connection.js';
import { sqliteDictionaries } from './dictionaries.js';
import { sqliteKeys } from './keys.js';
import { KEY_MIGRATIONS, MIGRATIONS } from './migrations.js';
import { sqliteRuleSets } from './rule-sets.js';

const OWNERS = `SELECT json_group_array(owner)
  FROM (SELECT owner FROM collections UNION SELECT owner FROM rule_sets)`;

const CHECK_EVERY_MS = 1000;

const connections = new Map<string, Connection>();

export function openSqlite(dataFolder: string): Store {
  const connection = connectionTo(resolve(dataFolder, 'store.db'), MIGRATIONS);
  const forKeys = connectionTo(resolve(dataFolder, 'keys.db'), KEY_MIGRATIONS);
  return {
    dictionaries: (owner) => sqliteDictionaries(connection, owner),
    classifiers: (owner) => sqliteClassifiers(connection, owner),
    ruleSets: (owner) => sqliteRuleSets(connection, owner),
    keys: sqliteKeys(forKeys),
    owners: async () =>
      (parsed<string[]>(connection.read((sql) => sql.value(OWNERS))) ?? []).sort(),
    async close() {
      connection.close();
      forKeys.close();
    },
  };
}

/** Reads from both files now, and then every second until the signal aborts. */
export async function watchSqlite(
  dataFolder: string,
  watcher: StoreWatcher,
  signal: AbortSignal,
): Promise<void> {
  const store = openSqlite(dataFolder);
  const check = () =>
    Promise.all([
      store.keys.exist(),
      store.ruleSets('').get(''),
      store.dictionaries('').items(''),
    ]).then(() => watcher(undefined), watcher);
  const timer = setInterval(check, CHECK_EVERY_MS).unref();
  signal.addEventListener('abort', () => clearInterval(timer));
  await check();
}

function connectionTo(path: string, migrations: string[]): Connection {
  if (!connections.has(path)) connections.set(path, new Connection(path, migrations));
  return connections.get(path)!;
}
