import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import '../../src/http/openapi.js';
import { keyedServer } from '../support/keyed-server.js';

const server = await keyedServer();
afterAll(() => server.close());

const rules = 'pet(W) :- lemma(W, cat).';
const documents = [
  { id: 'a/1', text: 'A cat.', metadata: { desk: 'pets' } },
  { id: 'b', text: 'A dog.' },
  { id: 'c', text: 'Two cats.' },
];

async function filled(limits?) {
  const caller = await server.newCaller(limits);
  return { ...caller, added: await caller.send('POST', '/corpora/news/documents', { documents }) };
}

test('documents are added, read, queried and removed, as openapi.yaml says', async () => {
  const { send, added } = await filled();
  const answers = {
    AddedDocuments: added,
    CorpusList: await send('GET', '/corpora'),
    Corpus: await send('GET', '/corpora/news'),
    CorpusDocument: await send('GET', '/corpora/news/documents/a%2F1'),
    QueryResult: await send('POST', '/corpora/news/query?limit=1', {
      rules,
      countBy: 'W',
      against: 'pet(W) :- lemma(W, dog).',
    }),
    PartlyAddedDocuments: await send('POST', '/corpora/news/documents', [
      { id: 'd', text: '' },
      { id: 'e', text: 'Fine.' },
    ]),
  };
  for (const [id, { body }] of Object.entries(answers))
    expect(z.globalRegistry._idmap.get(id).safeParse(body).error).toBeUndefined();
  expect(answers.CorpusList.body.response).toEqual({ corpora: [{ name: 'news', documents: 3 }] });
  expect(answers.CorpusDocument.body.response).toMatchObject(documents[0]);
  expect(answers.QueryResult.body.response).toMatchObject({
    next: 1,
    totals: { matches: { pet: 2 }, lost: { pet: 1 } },
  });
  expect(answers.PartlyAddedDocuments).toMatchObject({
    status: 422,
    body: { response: { added: 1, failures: [{ id: 'd', code: 'empty_text' }] } },
  });

  const form = new FormData();
  form.set('text', new Blob(['<p class="cat">A mouse.</p>']), 'page.html');
  expect((await send('PUT', '/corpora/news/documents/c', form)).body.response.replaced).toBe(1);
  expect((await send('GET', '/corpora/news/documents/c')).body.response.text).toBe('A mouse.');
  const statuses = [];
  for (const path of ['news/documents/b', 'news/documents/b', 'news', 'news'])
    statuses.push((await send('DELETE', `/corpora/${path}`)).status);
  expect(statuses).toEqual([200, 404, 200, 404]);
});

test('a stream has a line for each document, and the totals last', async () => {
  const { secret } = await filled();
  const response = await fetch(`${server.url}/corpora/news/query`, {
    method: 'POST',
    headers: { accept: 'application/x-ndjson', 'x-textrazor-key': secret },
    body: JSON.stringify({ rules, withText: true }),
  });
  const lines = (await response.text())
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.flatMap(({ document }) => document?.text ?? [])).toEqual(['A cat.', 'Two cats.']);
  expect(lines.at(-1)).toMatchObject({ ok: true, response: { totals: { matched: 2 } } });
});

test("a corpus is its owner's, and each document counts against the quota", async () => {
  const { added, send } = await filled({ daily: 2 });
  expect(added.body.response).toMatchObject({
    added: 2,
    failures: [{ id: 'c', code: 'daily_limit' }],
  });
  expect((await send('POST', '/corpora/news/query', { rules })).status).toBe(429);
  const other = await server.newCaller();
  expect((await other.send('POST', '/corpora/news/query', { rules })).status).toBe(404);
  expect((await server.send('/corpora')).status).toBe(401);
});

test('an endless query stops at its limit, and /analyze is answered meanwhile', async () => {
  const limited = await keyedServer({ queryLimitMs: 6000, timeLimitMs: 200 });
  const { send } = await limited.newCaller();
  await send(
    'POST',
    '/corpora/many/documents',
    Array.from({ length: 100 }, (_, n) => ({ id: `${n}`, text: 'A cat.' })),
  );
  const order = [];
  const query = send('POST', '/corpora/many/query', { rules: 'r :- repeat, fail.' }).finally(() =>
    order.push('query'),
  );
  for (const _ of [1, 2])
    order.push((await send('POST', '/analyze', { text: 'A cat.', rules })).status);
  expect((await query).body).toMatchObject({
    code: 'query_timeout',
    error: expect.stringContaining('after 6 s'),
  });
  expect(order).toEqual([200, 200, 'query']);
  await limited.close();
});
