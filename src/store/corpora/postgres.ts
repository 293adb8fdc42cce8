import {
  type Corpora,
  type DocumentHead,
  type IndexedDocument,
  type StoredCorpus,
  type StoredDocument,
  SWEPT_AT_ONCE,
  writeFilter,
} from './corpora.js';
import { PostgresLink, type Query } from './postgres-link.js';

/** The database's format is the number of these that it has had. Only ever add to the list. */
const MIGRATIONS = [
  `CREATE TABLE hornbook_corpora (
     key bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     owner text NOT NULL,
     name text,
     documents bigint NOT NULL DEFAULT 0,
     UNIQUE (owner, name)
   );
   CREATE TABLE hornbook_documents (
     corpus bigint NOT NULL,
     number bigint NOT NULL,
     id text NOT NULL,
     about text NOT NULL,
     terms integer[] NOT NULL,
     body bytea NOT NULL,
     PRIMARY KEY (corpus, number),
     UNIQUE (corpus, id)
   );
   ALTER TABLE hornbook_documents ALTER body SET STORAGE EXTERNAL;
   CREATE INDEX hornbook_terms ON hornbook_documents USING gin (terms);
   CREATE TABLE hornbook_makings (corpus bigint, making text, PRIMARY KEY (corpus, making));
   CREATE TABLE hornbook_numbering AS SELECT 1::bigint AS next;`,
];

const CORPORA = 'SELECT key, owner, name, documents FROM hornbook_corpora WHERE name IS NOT NULL';
const DOCUMENTS = 'SELECT number, id, about, body FROM hornbook_documents WHERE corpus = $1';

/** Writers of one corpus take turns, so that they cannot deadlock or miscount. False if it is gone. */
async function lock(query: Query, corpus: number): Promise<boolean> {
  return (await query(`${CORPORA} AND key = $1 FOR UPDATE`, corpus)).length > 0;
}

function count(query: Query, corpus: number, more: number): Promise<unknown> {
  return query(
    'UPDATE hornbook_corpora SET documents = documents + $2 WHERE key = $1',
    corpus,
    more,
  );
}

function noteMakings(query: Query, corpus: number, documents: IndexedDocument[]): Promise<unknown> {
  const makings = [...new Set(documents.map(({ making }) => making))];
  const insert =
    'INSERT INTO hornbook_makings SELECT $1, unnest($2::text[]) ON CONFLICT DO NOTHING';
  return query(insert, corpus, makings);
}

export function postgresCorpora(url: string): Corpora {
  const link = new PostgresLink(url, MIGRATIONS);
  const { query } = link;
  const find = async (owner: string, name: string): Promise<StoredCorpus | undefined> =>
    (await query<StoredCorpus>(`${CORPORA} AND owner = $1 AND name = $2`, owner, name))[0];
  return {
    list: (owner) =>
      query(`${CORPORA} AND owner = coalesce($1, owner) ORDER BY name COLLATE "C"`, owner),
    find,
    async create(owner, name) {
      const insert = `INSERT INTO hornbook_corpora (owner, name) VALUES ($1, $2)
        ON CONFLICT (owner, name) DO UPDATE SET name = $2 RETURNING key, owner, name, documents`;
      return (await link.transaction((query) => query<StoredCorpus>(insert, owner, name)))[0]!;
    },
    async drop(corpus) {
      await link.transaction((query) =>
        query('UPDATE hornbook_corpora SET name = NULL WHERE key = $1', corpus),
      );
    },
    sweep: () =>
      link.transaction(async (query) => {
        const dropped = 'SELECT key FROM hornbook_corpora WHERE name IS NULL LIMIT 1 FOR UPDATE';
        const [corpus] = await query<{ key: number }>(dropped);
        if (!corpus) return false;
        const some = `DELETE FROM hornbook_documents WHERE corpus = $1 AND number IN
          (SELECT number FROM hornbook_documents WHERE corpus = $1 LIMIT $2) RETURNING number`;
        if ((await query(some, corpus.key, SWEPT_AT_ONCE)).length > 0) return true;
        await query('DELETE FROM hornbook_makings WHERE corpus = $1', corpus.key);
        await query('DELETE FROM hornbook_corpora WHERE key = $1', corpus.key);
        return true;
      }),
    async reserve(amount) {
      const update = 'UPDATE hornbook_numbering SET next = next + $1 RETURNING next';
      return (
        (await link.transaction((query) => query<{ next: number }>(update, amount)))[0]!.next -
        amount
      );
    },
    put: (corpus, documents) =>
      link.transaction(async (query) => {
        if (!(await lock(query, corpus))) return false;
        const upsert = `INSERT INTO hornbook_documents VALUES ($1, $2, $3, $4, $5, $6)
          ON CONFLICT (corpus, id) DO UPDATE SET about = $4, terms = $5, body = $6
          RETURNING xmax = 0 AS added`;
        let added = 0;
        for (const { number, id, about, terms, body } of documents) {
          const [row] = await query<{ added: boolean }>(
            upsert,
            corpus,
            number,
            id,
            about,
            terms,
            body,
          );
          added += Number(row!.added);
        }
        await noteMakings(query, corpus, documents);
        await count(query, corpus, added);
        return true;
      }),
    renew: (corpus, documents) =>
      link.transaction(async (query) => {
        if (!(await lock(query, corpus))) return;
        const update = `UPDATE hornbook_documents SET terms = $4, body = $5
          WHERE corpus = $1 AND number = $2 AND about = $3`;
        for (const { number, about, terms, body } of documents)
          await query(update, corpus, number, about, terms, body);
        await noteMakings(query, corpus, documents);
      }),
    remove: (corpus, ids) =>
      link.transaction(async (query) => {
        await lock(query, corpus);
        const remove =
          'DELETE FROM hornbook_documents WHERE corpus = $1 AND id = ANY($2) RETURNING id';
        const removed = new Set(
          (await query<{ id: string }>(remove, corpus, ids)).map(({ id }) => id),
        );
        await count(query, corpus, -removed.size);
        return [...new Set(ids)].filter((id) => removed.has(id));
      }),
    byId: async (corpus, id) =>
      (await query<StoredDocument>(`${DOCUMENTS} AND id = $2`, corpus, id))[0],
    byNumber: async (corpus, number) =>
      (await query<StoredDocument>(`${DOCUMENTS} AND number = $2`, corpus, number))[0],
    heads: (corpus, { after, limit, filter }) =>
      link.transaction(async (query) => {
        const makings = await query<{ making: string }>(
          'SELECT making FROM hornbook_makings WHERE corpus = $1',
          corpus,
        );
        // Terms are whole numbers, so they can stand in the statement, where the planner sees them.
        const condition = writeFilter(
          filter?.(makings.map(({ making }) => making)) ?? { all: [] },
          {
            terms: (terms, joiner) => `terms ${joiner === 'AND' ? '@>' : '&&'} '{${terms.join()}}'`,
            always: 'true',
            never: 'false',
          },
        );
        const select = `SELECT number, id, about FROM hornbook_documents
          WHERE corpus = $1 AND number > $2 AND ${condition} ORDER BY number LIMIT $3`;
        return query<DocumentHead>(select, corpus, after, limit);
      }, true),
    close: () => link.close(),
  };
}
