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

/** A key and its continuations are one range of the index, since "!" comes after the space. */
const FIND_PHRASES = `
  SELECT json_group_array(json_object('index', wanted.key, 'entries', json(coalesce((
    SELECT '[' || group_concat(body, ',' ORDER BY id) || ']'
    FROM items WHERE collection = ?1 AND phrase = wanted.value), '[]'))))
  FROM json_each(?2) AS wanted
  WHERE EXISTS (
    SELECT 1 FROM items
    WHERE collection = ?1 AND phrase >= wanted.value AND phrase < wanted.value || '!')`;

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
