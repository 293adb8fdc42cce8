import type { Key, Keys } from '../keys.js';
import { parsed } from './collections.js';
import type { Connection } from './connection.js';

export function sqliteKeys(connection: Connection): Keys {
  const read = (query: string, ...parameters: string[]): unknown =>
    connection.read((sql) => sql.value(query, ...parameters));
  const write = (query: string, ...parameters: (string | number)[]): boolean =>
    connection.write((sql) => sql.run(query, ...parameters)) > 0;
  const get = async (id: string) => parsed<Key>(read('SELECT body FROM keys WHERE id = ?', id));
  return {
    get,
    add: async (key) =>
      write('INSERT INTO keys VALUES (?, ?) ON CONFLICT DO NOTHING', key.id, JSON.stringify(key)),
    list: async () =>
      parsed<Key[]>(read('SELECT json_group_array(json(body) ORDER BY rowid) FROM keys')) ?? [],
    exist: async () => read('SELECT 1 FROM keys LIMIT 1') !== undefined,
    revoke: async (id) =>
      (await get(id)) !== undefined &&
      write(`UPDATE keys SET body = json_set(body, '$.revoked', json('true')) WHERE id = ?`, id),
    used: async (id, day) =>
      Number(read('SELECT requests FROM usage WHERE key = ? AND day = ?', id, day) ?? 0),
    days: async () =>
      parsed<string[]>(read('SELECT json_group_array(DISTINCT day ORDER BY day) FROM usage')) ?? [],
    usage: async (day) =>
      new Map(
        parsed<[string, number][]>(
          read('SELECT json_group_array(json_array(key, requests)) FROM usage WHERE day = ?', day),
        ),
      ),
    async addUse(id, day, requests) {
      write(
        `INSERT INTO usage VALUES (?, ?, ?)
         ON CONFLICT DO UPDATE SET requests = requests + excluded.requests`,
        id,
        day,
        requests,
      );
    },
  };
}
