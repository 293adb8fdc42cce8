import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { startPostgres } from '../../deploy/local/postgres.js';
import { postgresCorpora } from '../../src/store/corpora/postgres.js';
import { corporaContract } from '../store/corpora-contract.js';
import { scratchFolder } from '../store/scratch-folder.js';
import { testServer } from '../support/server.js';

const folder = mkdtempSync(join(tmpdir(), 'hornbook-postgres-'));
const postgres = await startPostgres(folder);
afterAll(async () => {
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

describe('PostgreSQL', () => corporaContract(() => postgresCorpora(postgres.url)));

async function newDatabase(name) {
  const client = new pg.Client(postgres.url);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  return postgres.url.replace(/postgres$/, name);
}

const hornbook = (url, ...args) =>
  promisify(execFile)(process.execPath, ['dist/cli/main.js', ...args], {
    env: { ...process.env, HORNBOOK_POSTGRES_URL: url },
  });

test('a corpus moves from SQLite, two servers share it, and it outlasts the database being lost', async () => {
  const [url, data] = [await newDatabase('moved'), scratchFolder()];
  await hornbook('', 'corpus', 'add', 'news', '--text', 'A cat.', '--data', data, '--workers', '1');
  await hornbook('', 'store', 'export', join(data, 'all.gz'), '--data', data);
  const { stderr } = await hornbook(
    url,
    'store',
    'import',
    join(data, 'all.gz'),
    '--data',
    scratchFolder(),
  );
  expect(stderr).toContain('1 corpus with 1 document');

  vi.stubEnv('HORNBOOK_POSTGRES_URL', url);
  const servers = [
    await testServer({ data: scratchFolder() }),
    await testServer({ data: scratchFolder() }),
  ];
  const idsFrom = async (server, more?) => {
    const { body } = await server.post('/corpora/news/query', {
      rules: 'pet(W) :- lemma(W, cat).',
      ...more,
    });
    return body.response?.documents.map(({ id }) => id) ?? body;
  };
  try {
    await servers[0].post('/corpora/news/documents', {
      documents: [
        { id: 'dog', text: 'A dog.' },
        { id: 'cats', text: 'Two cats.' },
      ],
    });
    expect(await idsFrom(servers[1])).toEqual(['text', 'cats']);
    const parts = await Promise.all(
      servers.map((server, index) => idsFrom(server, { part: { index, of: 2 } })),
    );
    expect(parts.flat().sort()).toEqual(['cats', 'text']);

    await postgres.stop();
    const refusal = await idsFrom(servers[0]);
    expect(refusal).toMatchObject({
      code: 'store_unavailable',
      error: expect.stringContaining('HORNBOOK_POSTGRES_URL'),
    });
    expect(refusal.error).not.toContain(new URL(url).password);
    await postgres.start();
    expect(await idsFrom(servers[0])).toEqual(['text', 'cats']);
  } finally {
    vi.unstubAllEnvs();
    await Promise.all(servers.map((server) => server.close()));
  }
});

test('a database of a newer format is refused', async () => {
  const url = await newDatabase('newer');
  await postgresCorpora(url).list();
  const client = new pg.Client(url);
  await client.connect();
  await client.query('UPDATE hornbook_format SET version = 99');
  await client.end();
  await expect(postgresCorpora(url).list()).rejects.toMatchObject({ code: 'store_too_new' });
});
