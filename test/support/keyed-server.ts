import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fingerprint, newSecret } from '../../src/store/keys.js';
import { openStore } from '../../src/store/open-store.js';
import { testServer } from './server.js';

/** A server with stored data of its own. Each `newCaller` has a new key, and so sees none of it. */
export async function keyedServer(options = {}) {
  const data = mkdtempSync(join(tmpdir(), 'hornbook-keyed-'));
  const server = await testServer({ data, ...options });
  const store = await openStore(data);

  async function newCaller(limits = {}, owner = undefined) {
    const secret = newSecret();
    const { id, hash } = fingerprint(secret);
    const plan = { name: 'TEST', ...limits };
    const created = new Date().toISOString();
    await store.keys.add({ id, hash, name: '', owner: owner ?? id, plan, created, revoked: false });
    /** A plain object or a list goes as JSON. */
    const send = (method, path, body = undefined, headers = {}) => {
      const isJson = [Object, Array].includes(body?.constructor);
      return server.send(path, {
        method,
        body: isJson ? JSON.stringify(body) : body,
        headers: { 'x-textrazor-key': secret, ...headers },
      });
    };
    const form = (fields) => send('POST', '/', new URLSearchParams(fields));
    return { id, secret, send, form };
  }

  async function close() {
    await server.close();
    await store.close();
    rmSync(data, { recursive: true, force: true });
  }
  return { ...server, data, store, newCaller, close };
}
