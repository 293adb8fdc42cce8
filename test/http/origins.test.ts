import { expect, onTestFinished, test } from 'vitest';
import { serverSettings } from '../../src/http/server.js';
import { keyedServer } from '../support/keyed-server.js';

const LISTED = 'https://app.example';

test('a page from a listed origin may call, with keys or without', async () => {
  const server = await keyedServer({ allowOrigins: 'https://APP.example/, http://localhost:3000' });
  onTestFinished(server.close);
  async function from(origin: string, init = {}) {
    const headers = { origin, 'access-control-request-headers': 'x-textrazor-key' };
    const answer = await server.send('/rule-sets', { headers, ...init });
    const allowed = (what) => answer.headers.get(`access-control-allow-${what}`);
    return [answer.status, allowed('origin'), allowed('headers')];
  }
  expect(await from(LISTED)).toEqual([200, LISTED, null]);
  expect(await from(`${LISTED}:8443`)).toEqual([403, null, null]);
  await server.newCaller();
  expect(await from(LISTED, { method: 'OPTIONS' })).toEqual([204, LISTED, 'x-textrazor-key']);
  expect(await from(LISTED)).toEqual([401, LISTED, null]);
  expect(await from('null', { method: 'OPTIONS' })).toEqual([405, null, null]);
});

test.each(['*', 'https://*.example', 'app.example', `${LISTED}/page`, 'null', 'file:///'])(
  '%s is no origin',
  (allowOrigins) => expect(serverSettings.safeParse({ allowOrigins }).success).toBe(false),
);
