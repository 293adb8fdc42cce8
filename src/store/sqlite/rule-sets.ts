import type { RuleSets, RuleSetVersion } from '../rule-sets.js';
import { parsed } from './collections.js';
import type { Connection, Sql } from './connection.js';

/** A deleted version keeps its row, without its rules, so that its number stays taken. */
const ANY = 'FROM rule_sets WHERE owner = ?1 AND name = ?2';
const LIVE = `${ANY} AND rules IS NOT NULL`;
const ERASE = 'UPDATE rule_sets SET rules = NULL WHERE owner = ? AND name = ?';

export function sqliteRuleSets(connection: Connection, owner: string): RuleSets {
  const read = <T>(query: string, ...parameters: string[]) =>
    parsed<T>(connection.read((sql) => sql.value(query, owner, ...parameters)));

  // Rules are kept as JSON, since the driver cuts text short at a NUL.
  const find = (sql: Sql, name: string, version = -1) =>
    parsed<{ version: number; rules: string }>(
      sql.value(
        `SELECT '{"version":' || version || ',"rules":' || rules || '}' ${LIVE}
         AND ?3 IN (-1, version) ORDER BY version DESC LIMIT 1`,
        owner,
        name,
        version,
      ),
    );

  const versions = async (name: string) =>
    read<RuleSetVersion[]>(
      `SELECT json_group_array(json_object('version', version, 'created', created) ORDER BY version)
       ${LIVE}`,
      name,
    ) ?? [];

  return {
    versions,
    list: async () =>
      read<{ name: string; version: number }[]>(
        `SELECT json_group_array(json_object('name', name, 'version', newest) ORDER BY name)
         FROM (SELECT name, max(version) AS newest FROM rule_sets
               WHERE owner = ? AND rules IS NOT NULL GROUP BY name)`,
      ) ?? [],
    get: async (name, version) => connection.read((sql) => find(sql, name, version)),
    put: async (name, rules) =>
      connection.write((sql) => {
        const newest = find(sql, name);
        if (newest?.rules === rules) return newest.version;
        const version = Number(sql.value(`SELECT max(version) ${ANY}`, owner, name)) + 1;
        const row = [owner, name, version, new Date().toISOString(), JSON.stringify(rules)];
        sql.run('INSERT INTO rule_sets VALUES (?, ?, ?, ?, ?)', ...row);
        return version;
      }),
    async delete(name) {
      if ((await versions(name)).length === 0) return false;
      return connection.write((sql) => sql.run(ERASE, owner, name)) > 0;
    },
    everUsed: async () =>
      read<{ name: string; lastVersion: number }[]>(
        `SELECT json_group_array(json_object('name', name, 'lastVersion', last) ORDER BY name)
         FROM (SELECT name, max(version) AS last FROM rule_sets WHERE owner = ? GROUP BY name)`,
      ) ?? [],
    restore: async (name, lastVersion, restored) =>
      connection.write((sql) => {
        sql.run(ERASE, owner, name);
        const taken = `INSERT OR IGNORE INTO rule_sets VALUES (?, ?, ?, '', NULL)`;
        sql.run(taken, owner, name, lastVersion);
        for (const { version, created, rules } of restored) {
          const row = [owner, name, version, created, JSON.stringify(rules)];
          sql.run('INSERT OR REPLACE INTO rule_sets VALUES (?, ?, ?, ?, ?)', ...row);
        }
      }),
  };
}
