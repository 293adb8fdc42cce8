import { newRevision } from '../revision.js';
import type { Collection, Collections } from '../store.js';
import type { Connection, Sql } from './connection.js';

/** The collections of one kind that one owner has. */
export type Shelf = [kind: 'dictionary' | 'classifier', owner: string];

export type ItemRow = [id: string, phrase: string | null, body: string];

const SUMMARY = `json_set(settings, '$.id', id, '$.size', size, '$.revision', revision)`;
const ON_SHELF = 'FROM collections WHERE kind = ? AND owner = ?';
const BATCH = 5000;

/** Lists cross to and from the driver as JSON, which is many times quicker than row by row. */
export function parsed<T>(json: unknown): T | undefined {
  return typeof json === 'string' ? JSON.parse(json) : undefined;
}

export function numberOf(sql: Sql, shelf: Shelf, id: string): number | undefined {
  return sql.value(`SELECT number ${ON_SHELF} AND id = ?`, ...shelf, id) as number | undefined;
}

/** Creates a collection or changes its settings. `rows`, if given, replace its items. */
export function putCollection(
  sql: Sql,
  shelf: Shelf,
  id: string,
  settings: object,
  rows?: ItemRow[],
): void {
  sql.run(
    `INSERT INTO collections (kind, owner, id, settings, size, revision) VALUES (?, ?, ?, ?, 0, ?)
     ON CONFLICT DO UPDATE SET settings = excluded.settings, revision = excluded.revision`,
    ...shelf,
    id,
    JSON.stringify(settings),
    newRevision(),
  );
  if (!rows) return;
  const number = numberOf(sql, shelf, id)!;
  resize(sql, number, -deleteItems(sql, number));
  addItems(sql, number, rows);
}

export function addItems(sql: Sql, number: number, rows: ItemRow[]): void {
  const last = sql.value('SELECT coalesce(max(position), 0) FROM items') as number;
  for (let start = 0; start < rows.length; start += BATCH) {
    sql.run(
      `INSERT INTO items (collection, id, phrase, body)
       SELECT ?, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?) WHERE true
       ON CONFLICT DO UPDATE SET phrase = excluded.phrase, body = excluded.body`,
      number,
      JSON.stringify(rows.slice(start, start + BATCH)),
    );
  }
  resize(sql, number, sql.value('SELECT count(*) FROM items WHERE position > ?', last) as number);
}

function deleteItems(sql: Sql, number: number): number {
  return sql.run('DELETE FROM items WHERE collection = ?', number);
}

function resize(sql: Sql, number: number, change: number): void {
  const update = 'UPDATE collections SET size = size + ?, revision = ? WHERE number = ?';
  sql.run(update, change, newRevision(), number);
}

/** Runs a change on a collection that exists, and so makes no file for one that does not. */
export function changeCollection(
  connection: Connection,
  shelf: Shelf,
  id: string,
  change: (sql: Sql, number: number) => boolean,
): boolean {
  if (connection.read((sql) => numberOf(sql, shelf, id)) === undefined) return false;
  return connection.write((sql) => {
    const number = numberOf(sql, shelf, id);
    return number !== undefined && change(sql, number);
  });
}

export function sqliteCollections<Summary extends Collection, Item>(
  connection: Connection,
  shelf: Shelf,
): Collections<Summary, Item> {
  const read = <T>(query: string, ...parameters: (string | number)[]) =>
    parsed<T>(connection.read((sql) => sql.value(query, ...shelf, ...parameters)));
  const inCollection = `FROM items WHERE collection = (SELECT number ${ON_SHELF} AND id = ?)`;
  return {
    list: async () =>
      read<Summary[]>(`SELECT json_group_array(${SUMMARY} ORDER BY id) ${ON_SHELF}`) ?? [],
    get: async (id) => read<Summary>(`SELECT ${SUMMARY} ${ON_SHELF} AND id = ?`, id),
    items: async (id, { limit = -1, offset = 0 } = {}) =>
      read<Item[]>(
        `SELECT '[' || group_concat(body, ',' ORDER BY position) || ']'
         FROM (SELECT body, position ${inCollection} ORDER BY position LIMIT ? OFFSET ?)`,
        id,
        limit,
        offset,
      ) ?? [],
    getItem: async (id, itemId) => read<Item>(`SELECT body ${inCollection} AND id = ?`, id, itemId),
    delete: async (id) =>
      changeCollection(connection, shelf, id, (sql, number) => {
        deleteItems(sql, number);
        return sql.run('DELETE FROM collections WHERE number = ?', number) > 0;
      }),
    deleteItem: async (id, itemId) =>
      changeCollection(connection, shelf, id, (sql, number) => {
        const count = sql.run('DELETE FROM items WHERE collection = ? AND id = ?', number, itemId);
        if (count > 0) resize(sql, number, -count);
        return count > 0;
      }),
  };
}
