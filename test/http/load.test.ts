import { expect, test, vi } from 'vitest';
import { testServer } from '../support/server.js';

const endless = { text: 'Wait.', rules: 'r :- repeat, fail.' };
const quick = { text: 'Go.', rules: 'r :- lemma(go).' };

test('a full queue is a 503, and work is dropped when its caller hangs up', async () => {
  // The endless rules would hold the one worker for an hour each.
  const server = await testServer({ maxQueue: 1, timeLimitMs: 3_600_000 });
  const hangUp = new AbortController();
  const three = [1, 2, 3].map(() => server.post('/analyze', endless, { signal: hangUp.signal }));
  const refused = await Promise.race(three);
  expect(refused).toMatchObject({ status: 503, body: { code: 'queue_full' } });
  expect(refused.headers.get('retry-after')).toBe('1');
  hangUp.abort();
  await Promise.allSettled(three);
  await vi.waitFor(() => expect(server.log.join().match(/hung up/g)).toHaveLength(2), 30_000);
  expect(
    (await server.post('/analyze', quick)).body.response.customAnnotationOutput.matched,
  ).toEqual(['r']);
  await server.close();
});

test('closing answers the requests that were accepted', async () => {
  const server = await testServer({ maxQueue: 1, timeLimitMs: 1500 });
  const three = [1, 2, 3].map(() => server.post('/analyze', endless));
  await Promise.race(three);
  await server.close();
  expect((await Promise.all(three)).map(({ status }) => status).sort()).toEqual([422, 422, 503]);
  await expect(server.send('/healthz')).rejects.toThrow();
});
