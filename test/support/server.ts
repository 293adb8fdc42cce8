import { Writable } from 'node:stream';
import { pino } from 'pino';
import { serverSettings, startServer } from '../../src/http/server.js';
import { TEST_SETTINGS } from './run-rules.js';

/** A server on a free loopback port, with what it logs kept in `log`. */
export async function testServer(options = {}) {
  const log = [];
  const sink = new Writable({
    write(line, _encoding, done) {
      log.push(String(line));
      done();
    },
  });
  const settings = serverSettings.parse({ ...TEST_SETTINGS, port: 0, workers: 1, ...options });
  const server = await startServer(settings, pino(sink));
  await server.ready;
  const send = async (path, init = {}) => {
    const response = await fetch(server.url + path, init);
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  };
  const post = (path, json, init = {}) =>
    send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(json),
      ...init,
    });
  return { ...server, log, send, post };
}
