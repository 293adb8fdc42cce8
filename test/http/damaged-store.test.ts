import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { keyedServer } from '../support/keyed-server.js';

const request = { text: 'Go.', ruleSets: 'presidents' };
let server, caller;
beforeAll(async () => {
  server = await keyedServer();
  caller = await server.newCaller();
});
afterAll(() => server.close());

const storeUp = (value) =>
  expect
    .poll(async () => (await server.send('/metrics')).body, { timeout: 60_000 })
    .toContain(`hornbook_store_up ${value}`);

test('junk in store.db shows in the metrics and the log, until it is moved away', async () => {
  const file = join(server.data, 'store.db');
  writeFileSync(file, 'junk, and enough of it to be read as a header. '.repeat(20));
  await storeUp(0);
  expect(server.log.join()).toMatch(/"level":50[^\n]*store\.db[^\n]*store unavailable/);
  expect((await caller.send('POST', '/analyze', request)).status).toBe(503);
  rmSync(file);
  await storeUp(1);
  expect((await caller.send('POST', '/analyze', request)).status).toBe(200);
});

test('losing the keys opens nothing, and the health checks go on', async () => {
  const file = join(server.data, 'keys.db');
  writeFileSync(file, '');
  expect((await server.post('/analyze', request)).body.code).toBe('store_unavailable');
  expect((await server.send('/healthz')).status).toBe(200);
  await storeUp(0);
  rmSync(file);
  expect((await server.post('/analyze', request)).body.code).toBe('missing_key');
});
