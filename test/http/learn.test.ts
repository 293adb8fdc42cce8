import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import '../../src/http/openapi.js';
import { DEALS } from '../learn/deals.js';
import { keyedServer } from '../support/keyed-server.js';

const server = await keyedServer();
afterAll(() => server.close());

test("it learns, and finds more in the caller's own corpus, as openapi.yaml says", async () => {
  const [{ send }, other] = [await server.newCaller(), await server.newCaller()];
  await send('PUT', '/corpora/news/documents/a', { text: 'It rained. Intel did not buy Nvidia.' });
  const request = { rule: 'deal', cases: DEALS, corpus: 'news', more: 1 };
  const { body } = await send('POST', '/learn', request);
  expect(z.globalRegistry._idmap.get('LearnResult').safeParse(body).error).toBeUndefined();
  expect(body.response.more).toMatchObject([{ document: 'a', start: 11 }]);
  expect((await other.send('POST', '/learn', request)).body.code).toBe('unknown_corpus');
});

test('an analysis gets its turn on the one worker before learning ends', async () => {
  const { send } = await server.newCaller();
  const order = [];
  await Promise.all([
    send('POST', '/learn', { rule: 'deal', cases: DEALS }).then(() => order.push('learn')),
    send('POST', '/analyze', { text: 'A', rules: 'r.' }).then(() => order.push('analyze')),
  ]);
  expect(order).toEqual(['analyze', 'learn']);
});
