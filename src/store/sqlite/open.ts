import { resolve } from 'node:path';
import type { Store } from '../store.js';
import { sqliteClassifiers } from './classifiers.js';
import { parsed } from './collections.js';
import { Connection } from './connection.js';
import { sqliteDictionaries } from './dictionaries.js';
import { sqliteKeys } from './keys.js';
import { KEY_MIGRATIONS, MIGRATIONS } from './migrations.js';
import { sqliteRuleSets } from './rule-sets.js';

const OWNERS = `SELECT json_group_array(owner)
  FROM (SELECT owner FROM collections UNION SELECT owner FROM rule_sets)`;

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

function connectionTo(path: string, migrations: string[]): Connection {
  if (!connections.has(path)) connections.set(path, new Connection(path, migrations));
  return connections.get(path)!;
}
