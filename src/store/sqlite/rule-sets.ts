import {
  packRules,
  type RuleSets,
  type RuleSetVersion,
  type SavedRules,
  unpackRules,
} from '../rule-sets.js';
import { parsed } from './collections.js';
import type { Connection, Sql } from './connection.js';

/** A deleted version keeps its row, without its rules, so that its number stays taken. */
const ANY = 'FROM rule_sets WHERE owner = ?1 AND name = ?2';
const LIVE = `${ANY} AND rules IS NOT NULL`;
const ERASE = 'UPDATE rule_sets SET rules = NULL WHERE owner = ? AND name = ?';

export function sqliteRuleSets(connection: Connection, owner: string): RuleSets {
  const read = <T>(query: string, ...parameters: string[]) =>
    parsed<T>(connection.read((sql) => sql.value(query, owner, ...parameters)));

  function find(sql: Sql, name: string, version = -1) {
    const found = parsed<[number, string | SavedRules]>(
      sql.value(
        `SELECT '[' || version || ',' || rules || ']' ${LIVE}
         AND ?3 IN (-1, version) ORDER BY version DESC LIMIT 1`,
        owner,
        name,
        version,
      ),
    );
    return found && { version: found[0], ...unpackRules(found[1]) };
  }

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
    put: async (name, rules, options) =>
      connection.write((sql) => {
        const newest = find(sql, name);
        const packed = packRules({ rules, options });
        if (newest && packRules(newest) === packed) return newest.version;
        const version = Number(sql.value(`SELECT max(version) ${ANY}`, owner, name)) + 1;
        const row = [owner, name, version, new Date().toISOString(), packed];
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
        for (const { version, created, ...saved } of restored) {
          const row = [owner, name, version, created, packRules(saved)];
          sql.run('INSERT OR REPLACE INTO rule_sets VALUES (?, ?, ?, ?, ?)', ...row);
        }
      }),
  };
}
