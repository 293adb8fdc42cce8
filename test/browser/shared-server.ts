import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureDefaultKnowledgeBase } from '../../src/knowledge/base/default/ensure.js';
import { SHARED_DATA } from '../support/run-rules.js';
import { testServer } from '../support/server.js';

/** A server whose keys and rule sets are its own, and are removed when it closes. */
export async function scratchServer(settings = {}) {
  await ensureDefaultKnowledgeBase(SHARED_DATA);
  const data = mkdtempSync(join(tmpdir(), 'hornbook-browser-'));
  cpSync(join(SHARED_DATA, 'knowledge'), join(data, 'knowledge'), { recursive: true });
  const server = await testServer({ ...settings, data });
  const close = () => server.close().finally(() => rmSync(data, { recursive: true }));
  return { url: server.url, data, close };
}

export default async function setup({ provide }) {
  const { url, data, close } = await scratchServer();
  provide('server', { url, data });
  return close;
}
