import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { analyzeCommand } from '../../src/cli/analyze.js';
import { testServer } from '../support/server.js';
import { folderWith, runCommand } from './run-command.js';

const analyze = (...args) => runCommand(analyzeCommand, args);
const table = (texts) => `text\n${texts.join('\n')}\n`;

describe('with a real server', () => {
  let server;
  beforeAll(async () => {
    server = await testServer({ maxQueue: 1 });
  });
  afterAll(() => server.close());

  test.each(['table', 'csv', 'jsonl'])('gives the %s of a local run', async (format) => {
    const texts = ['😀 She kicked it.', 'No.', 'Dies ist ein deutscher Satz, der nicht geht.'];
    const path = folderWith({
      'in.csv': table(texts.map((text) => `"${text}"`)),
      'r.pl': 'kick(W) :- lemma(W, kick).',
    });
    const args = [path('in.csv'), '-r', path('r.pl'), '-f', format, '-q'];
    const untimed = (run) => ({ ...run, stdout: run.stdout.replace(/"time":[\d.e-]+/g, '') });
    const local = untimed(await analyze(...args));
    expect(local.stdout).toContain('kicked');
    expect(untimed(await analyze(...args, '--server', server.url, '--concurrency', '2'))).toEqual(
      local,
    );
  });

  test("takes rule sets from the server, and tells of rules' errors", async () => {
    const path = folderWith({ 'bad.pl': 'r :- lema(_, a).' });
    const on = ['--server', server.url, '--text', 'She kicked it.'];
    expect((await analyze(...on, '-s', 'presidents', '-f', 'json')).stdout).toContain('"ok":');
    await expect(analyze(...on, '-s', 'president')).rejects.toThrow('Did you mean "presidents"?');
    expect(server.log.join()).toContain('"route":"/rule-sets/:name"');
    const { stderr, code } = await analyze(...on, '-r', path('bad.pl'));
    expect([code, stderr]).toEqual([1, expect.stringContaining('bad.pl:1:6')]);
  });
});

/** Echoes each text, unless `answer` returns true for having dealt with the request. */
async function mockServer(answer) {
  const server = createServer(async (request, response) => {
    const { text } = await json(request);
    const refuse = (status, code, headers = {}) =>
      response
        .writeHead(status, headers)
        .end(JSON.stringify({ ok: false, code, error: `${code}.` }));
    if (await answer({ text, request, response, refuse })) return;
    response.end(JSON.stringify({ ok: true, time: 0, response: { cleanedText: text } }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, server };
}

const outcomes = (lines) =>
  lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ response, code }) => response?.cleanedText ?? code);

test('sends the key, keeps to the concurrency and the order, and waits as it is told', async () => {
  const tries = new Map();
  const keys = new Set();
  let [running, most] = [0, 0];
  const { url } = await mockServer(async ({ text, request, response, refuse }) => {
    keys.add(request.headers['x-textrazor-key']);
    tries.set(text, [...(tries.get(text) ?? []), performance.now()]);
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, 10));
    running--;
    if (text === 'poison') return refuse(503, 'worker_lost');
    if (text === 'long') return response.writeHead(413).end('<html>');
    if (tries.get(text).length > 1) return false;
    if (text === 'busy') return refuse(429, 'concurrent_limit', { 'Retry-After': '1' });
    if (text === 'gateway') return response.writeHead(502).end('<html>');
    return text === 'dropped' && request.socket.destroy();
  });
  const path = folderWith({
    'in.csv': table(['busy', 'gateway', 'dropped', 'poison', 'long', 'z']),
  });
  const options = ['--server', url, '--key', 'k1', '--concurrency', '3', '-f', 'jsonl'];
  const { stdout, stderr, code } = await analyze(path('in.csv'), ...options);
  expect(outcomes(stdout)).toEqual(['busy', 'gateway', 'dropped', 'worker_lost', 'too_large', 'z']);
  expect(tries.get('busy')[1] - tries.get('busy')[0]).toBeGreaterThanOrEqual(1000);
  expect(most).toBeLessThanOrEqual(3);
  expect([code, ...keys]).toEqual([1, 'k1']);
  expect(stderr).toContain('answered 429: concurrent_limit. Waiting to try again.');
});

test('stops at a spent quota, and resumes without sending anything twice', async () => {
  let quota = 3;
  const sent = [];
  const { url } = await mockServer(({ text, refuse }) => {
    if (quota-- <= 0) return refuse(429, 'daily_limit', { 'Retry-After': '7200' });
    sent.push(text);
  });
  const path = folderWith({ 'in.csv': table(['a', 'b', 'c', 'd']) });
  const args = [path('in.csv'), '--server', url, '--concurrency', '1', '-o', path('out.jsonl')];
  await expect(analyze(...args)).rejects.toThrow(/429: daily_limit\..*--resume/);
  quota = 10;
  expect((await analyze(...args, '--resume')).code).toBe(0);
  expect(outcomes(readFileSync(path('out.jsonl'), 'utf8'))).toEqual(['a', 'b', 'c', 'd']);
  expect(sent.filter((text) => text !== 'A')).toEqual(['a', 'b', 'c', 'd']);
});

test.each([
  ['wants a key', ({ refuse }) => refuse(401, 'missing_key'), 'set HORNBOOK_KEY'],
  ['stays busy', ({ refuse }) => refuse(503, 'queue_full'), 'answered 503: queue_full.'],
  ['is something else', ({ response }) => response.end('Hello'), 'Check that --server is'],
  [
    'redirects',
    ({ response }) => response.writeHead(307, { Location: '/other' }).end(),
    'answered 307',
  ],
])('stops if the server %s', async (_fault, answer, message) => {
  const { url } = await mockServer(answer);
  await expect(analyze('--text', 'a', '--server', url, '--retry-for', '1')).rejects.toMatchObject({
    name: 'RemoteError',
    message: expect.stringContaining(message),
  });
});

test('refuses at once a server that is not there, and options without effect', async () => {
  const { url, server } = await mockServer(() => {});
  await new Promise((resolve) => server.close(resolve));
  const withText = (...args) => analyze('--text', 'a', ...args);
  await expect(withText('--server', url)).rejects.toThrow(`No answer from ${url}`);
  await expect(withText('--server', 'no address')).rejects.toThrow('takes an address such as');
  await expect(withText('--server', url, '--workers', '2')).rejects.toThrow('Use --concurrency');
  await expect(withText('--concurrency', '2')).rejects.toThrow('--concurrency needs --server');
});
