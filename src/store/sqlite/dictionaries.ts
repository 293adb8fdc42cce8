import { phraseKey } from '../phrase-key.js';
import type { Dictionaries, Dictionary, Entry, PhraseHit } from '../store.js';
import {
  addItems,
  changeCollection,
  type ItemRow,
  numberOf,
  parsed,
  putCollection,
  type Shelf,
  sqliteCollections,
} from './collections.js';
import type { Connection } from './connection.js';

/**
 * One seek a key: the first phrase from it onwards is the key itself, or goes on from it, or is
 * beyond them both, since "!" comes straight after the space.
 */
const FIND_PHRASES = `
  WITH wanted AS MATERIALIZED (
    SELECT key, value, (
      SELECT phrase FROM items WHERE collection = ?1 AND phrase >= value ORDER BY phrase LIMIT 1
    ) AS next FROM json_each(?2))
  SELECT '[' || group_concat('{"index":' || key || ',"entries":[' || iif(next = value, (
    SELECT group_concat(body) FROM items WHERE collection = ?1 AND phrase = value), '') || ']}') || ']'
  FROM wanted WHERE next < value || '!'`;

export function sqliteDictionaries(connection: Connection, owner: string): Dictionaries {
  const shelf: Shelf = ['dictionary', owner];
  return {
    ...sqliteCollections<Dictionary, Entry>(connection, shelf),
    async put(id, { matchType, caseInsensitive, language }, entries) {
      const rows = entries?.map(toRow);
      const settings = { matchType, caseInsensitive, language };
      connection.write((sql) => putCollection(sql, shelf, id, settings, rows));
    },
    async add(id, entries) {
      const rows = entries.map(toRow);
      return changeCollection(connection, shelf, id, (sql, number) => {
        addItems(sql, number, rows);
        return true;
      });
    },
    async findPhrases(id, keys) {
      const found = connection.read((sql) => {
        const number = numberOf(sql, shelf, id);
        return number && sql.value(FIND_PHRASES, number, JSON.stringify(keys));
      });
      return parsed<PhraseHit[]>(found) ?? [];
    },
  };
}

function toRow(entry: Entry): ItemRow {
  return [entry.id, phraseKey(entry.text), JSON.stringify(entry)];
}
