import { parsed } from '../sqlite/collections.js';
import { Connection, type Sql } from '../sqlite/connection.js';
import {
  type Corpora,
  type DocumentHead,
  type IndexedDocument,
  type StoredCorpus,
  type StoredDocument,
  SWEPT_AT_ONCE,
  writeFilter,
} from './corpora.js';

/** The file's format is the number of these that it has had. Only ever add to the list. */
const MIGRATIONS = [
  `CREATE TABLE corpora (
     key INTEGER PRIMARY KEY AUTOINCREMENT,
     owner TEXT NOT NULL,
     name TEXT,
     documents INTEGER NOT NULL DEFAULT 0,
     UNIQUE (owner, name)
   ) STRICT;
   CREATE TABLE documents (
     number INTEGER PRIMARY KEY,
     corpus INTEGER NOT NULL,
     id TEXT NOT NULL,
     about TEXT NOT NULL,
     body BLOB NOT NULL,
     UNIQUE (corpus, id)
   ) STRICT;
   CREATE INDEX documents_in_order ON documents (corpus);
   CREATE TABLE makings (
     corpus INTEGER NOT NULL,
     making TEXT NOT NULL,
     PRIMARY KEY (corpus, making)
   ) STRICT, WITHOUT ROWID;
   CREATE TABLE numbering (next INTEGER NOT NULL) STRICT;
   INSERT INTO numbering VALUES (1);
   CREATE VIRTUAL TABLE terms
     USING fts5(words, content = '', contentless_delete = 1, detail = none, tokenize = ascii);`,
];

const CORPORA = `SELECT json_group_array(
    json_object('key', key, 'owner', owner, 'name', name, 'documents', documents))
  FROM corpora WHERE name IS NOT NULL`;
const HEAD = `json_object('number', number, 'id', id, 'about', about)`;

/** To the index, a term and a corpus are words that cannot be taken for each other. */
const wordOf = (term: number): string => `t${term.toString(36)}`;
const corpusWord = (corpus: number): string => `c${corpus}`;

function corporaIn(sql: Sql, where: string, ...values: string[]): StoredCorpus[] {
  return parsed<StoredCorpus[]>(sql.value(`${CORPORA} ${where}`, ...values))!;
}

function index(sql: Sql, corpus: number, number: number, { terms, making }: IndexedDocument): void {
  const words = [corpusWord(corpus), ...terms.map(wordOf)].join(' ');
  sql.run(
    'INSERT OR REPLACE INTO terms (rowid, words) VALUES (CAST(? AS INTEGER), ?)',
    number,
    words,
  );
  sql.run('INSERT OR IGNORE INTO makings VALUES (?, ?)', corpus, making);
}

function erase(sql: Sql, number: number): void {
  sql.run('DELETE FROM terms WHERE rowid = CAST(? AS INTEGER)', number);
  sql.run('DELETE FROM documents WHERE number = ?', number);
}

function numberOf(sql: Sql, corpus: number, id: string): number | undefined {
  const query = 'SELECT number FROM documents WHERE corpus = ? AND id = ?';
  return sql.value(query, corpus, id) as number | undefined;
}

function documentAt(sql: Sql, corpus: number, number = 0): StoredDocument | undefined {
  const where = 'FROM documents WHERE number = ? AND corpus = ?';
  const head = parsed<DocumentHead>(sql.value(`SELECT ${HEAD} ${where}`, number, corpus));
  return head && { ...head, body: sql.value(`SELECT body ${where}`, number, corpus) as Uint8Array };
}

function count(sql: Sql, corpus: number, more: number): void {
  sql.run('UPDATE corpora SET documents = documents + ? WHERE key = ?', more, corpus);
}

export function sqliteCorpora(path: string): Corpora {
  const file = new Connection(path, MIGRATIONS);
  const named = (sql: Sql, owner: string, name: string): StoredCorpus | undefined =>
    corporaIn(sql, 'AND owner = ? AND name = ?', owner, name)[0];
  return {
    async list(owner) {
      const all = file.read((sql) =>
        owner === undefined ? corporaIn(sql, '') : corporaIn(sql, 'AND owner = ?', owner),
      );
      return (all ?? []).sort((a, b) => (a.name < b.name ? -1 : 1));
    },
    find: async (owner, name) => file.read((sql) => named(sql, owner, name)),
    create: async (owner, name) =>
      file.write((sql) => {
        sql.run('INSERT OR IGNORE INTO corpora (owner, name) VALUES (?, ?)', owner, name);
        return named(sql, owner, name)!;
      }),
    async drop(corpus) {
      file.write((sql) => sql.run('UPDATE corpora SET name = NULL WHERE key = ?', corpus));
    },
    sweep: async () =>
      file.write((sql) => {
        const corpus = sql.value('SELECT key FROM corpora WHERE name IS NULL') as
          | number
          | undefined;
        if (corpus === undefined) return false;
        const some = `SELECT json_group_array(number)
          FROM (SELECT number FROM documents WHERE corpus = ? LIMIT ${SWEPT_AT_ONCE})`;
        const numbers = parsed<number[]>(sql.value(some, corpus))!;
        for (const number of numbers) erase(sql, number);
        if (numbers.length > 0) return true;
        sql.run('DELETE FROM makings WHERE corpus = ?', corpus);
        sql.run('DELETE FROM corpora WHERE key = ?', corpus);
        return true;
      }),
    reserve: async (amount) =>
      file.write((sql) => {
        sql.run('UPDATE numbering SET next = next + ?', amount);
        return (sql.value('SELECT next FROM numbering') as number) - amount;
      }),
    put: async (corpus, documents) =>
      file.write((sql) => {
        if (!sql.value('SELECT name FROM corpora WHERE key = ?', corpus)) return false;
        for (const document of documents) {
          const { id, about, body } = document;
          const known = numberOf(sql, corpus, id);
          const number = known ?? document.number;
          const query = 'INSERT OR REPLACE INTO documents VALUES (?, ?, ?, ?, ?)';
          sql.run(query, number, corpus, id, about, body);
          index(sql, corpus, number, document);
          if (known === undefined) count(sql, corpus, 1);
        }
        return true;
      }),
    renew: async (corpus, documents) =>
      file.write((sql) => {
        const query = 'UPDATE documents SET body = ? WHERE number = ? AND corpus = ? AND about = ?';
        for (const document of documents) {
          const { number, about, body } = document;
          if (sql.run(query, body, number, corpus, about) > 0) index(sql, corpus, number, document);
        }
      }),
    remove: async (corpus, ids) =>
      file.write((sql) => {
        const removed = ids.filter((id) => {
          const number = numberOf(sql, corpus, id);
          if (number !== undefined) erase(sql, number);
          return number !== undefined;
        });
        count(sql, corpus, -removed.length);
        return removed;
      }),
    byId: async (corpus, id) =>
      file.read((sql) => documentAt(sql, corpus, numberOf(sql, corpus, id))),
    byNumber: async (corpus, number) => file.read((sql) => documentAt(sql, corpus, number)),
    async heads(corpus, { after, limit, filter }) {
      const found = file.read((sql) => {
        const list = (numbers: string, which: string | number): DocumentHead[] => {
          const query = `SELECT json_group_array(${HEAD}) FROM documents WHERE number IN (${numbers})`;
          return parsed<DocumentHead[]>(sql.value(query, which, after, limit))!;
        };
        const rest = 'AND rowid > CAST(? AS INTEGER) ORDER BY rowid LIMIT CAST(? AS INTEGER)';
        if (!filter) return list(`SELECT number FROM documents WHERE corpus = ? ${rest}`, corpus);
        const makings = 'SELECT json_group_array(making) FROM makings WHERE corpus = ?';
        const words = writeFilter(filter(parsed<string[]>(sql.value(makings, corpus))!), {
          terms: (terms, joiner) => terms.map(wordOf).join(` ${joiner} `),
          always: corpusWord(corpus),
          never: 'never',
        });
        const match = `${words} AND ${corpusWord(corpus)}`;
        return list(`SELECT rowid FROM terms WHERE terms MATCH ? ${rest}`, match);
      });
      return (found ?? []).sort((a, b) => a.number - b.number);
    },
    close: async () => file.close(),
  };
}
