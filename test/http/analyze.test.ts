import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { analyzeResult, checkResult, predicateList } from '../../src/http/response-schemas.js';
import { serverSettings, startServer } from '../../src/http/server.js';
import { EXTRACTORS } from '../../src/pipeline/render/extractors.js';
import { TEST_SETTINGS } from '../support/run-rules.js';
import { testServer } from '../support/server.js';

const text = 'President Barack Obama kicked the ball.';
const rules = 'kick(W) :- lemma(W, kick).';
const kicked = [{ W: [{ type: 'word', id: 3, text: 'kicked', start: 23, end: 29 }] }];
const kicks = ({ body }) => body.response.customAnnotationOutput.rules.kick.matches;

let server;
beforeAll(async () => {
  server = await testServer({ maxTextBytes: 5000, maxRulesBytes: 2000, maxTauTextBytes: 100 });
});
afterAll(() => server.close());

describe('POST /analyze', () => {
  test('answers with only what was asked for', async () => {
    const { status, body } = await server.post('/analyze', { text, rules });
    expect(status).toBe(200);
    expect(body).toEqual({
      ok: true,
      time: expect.any(Number),
      response: {
        language: 'eng',
        languageIsReliable: expect.any(Boolean),
        customAnnotationOutput: {
          matched: ['kick'],
          rules: { kick: { status: 'ok', matches: kicked } },
          printed: '',
          diagnostics: [],
        },
      },
    });
  });

  test('reads a form, gzip, and JSON that is labelled as a form', async () => {
    const json = JSON.stringify({ text, rules });
    const requests = [
      {
        body: new URLSearchParams({
          text,
          rules,
          extractors: 'kick',
          explain: 'false',
          metadata: '{"a":1}',
        }),
      },
      {
        body: gzipSync(json),
        headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
      },
      { body: json, headers: { 'content-type': 'application/x-www-form-urlencoded' } },
    ];
    for (const init of requests)
      expect(kicks(await server.send('/analyze', { method: 'POST', ...init }))).toEqual(kicked);
  });

  test('reads uploaded files in any encoding, and names them in diagnostics', async () => {
    const body = new FormData();
    body.set('text', new Blob([Buffer.from('A caf\xe9 opened.', 'latin1')]), 'a.txt');
    body.append(
      'rules',
      new Blob([Buffer.from('\ufeffr(W) :- place(W).\r\n', 'utf16le')]),
      'main.pl',
    );
    body.append('rules', new Blob(["\nplace(W) :- token(W, 'café',)."]), 'places.pl');
    const output = (await server.send('/analyze', { method: 'POST', body })).body.response
      .customAnnotationOutput;
    expect(output.rules.r.matches[0].W[0].text).toBe('café');
    expect(output.diagnostics).toMatchObject([
      { source: 'places.pl', line: 2, code: 'trailing_comma' },
    ]);
  });

  test('refuses an uploaded rule file that is empty', async () => {
    const body = new FormData();
    body.set('text', text);
    body.set('rules', new Blob([]), 'main.pl');
    const answer = await server.send('/analyze', { method: 'POST', body });
    expect(answer.body.error).toContain('"main.pl" is empty');
  });

  test('counts code points unless asked for UTF-16 units', async () => {
    const request = { text: '😀 kicked', rules };
    expect(kicks(await server.post('/analyze', request))[0].W[0]).toMatchObject({
      start: 2,
      end: 8,
    });
    expect(
      kicks(await server.post('/analyze', { ...request, offsets: 'utf16' }))[0].W[0],
    ).toMatchObject({ start: 3, end: 9 });
  });

  test('gives every extractor, and explanations, in the published shape', async () => {
    const { body } = await server.post('/analyze', {
      text: 'Barack Obama bought a fast car from Toyota for $30,000. Teh bank gave him a loan.',
      rules: 'buy(V, T) :- lemma(V, buy), text(V, T). none :- lemma(sell).',
      extractors: [...EXTRACTORS.keys(), 'buy', 'none'],
      classifiers: 'textrazor_iab',
      explain: true,
    });
    expect(analyzeResult.parse(body)).toEqual(body);
    for (const list of [
      'sentences',
      'entities',
      'nounPhrases',
      'relations',
      'properties',
      'entailments',
    ]) {
      expect(body.response[list].length, list).toBeGreaterThan(0);
    }
    expect(body.response.sentences[0].words[1]).toMatchObject({
      token: 'Obama',
      parentPosition: 2,
      relationToParent: 'nsubj',
    });
  });

  test('a rule that fails is a 422 that keeps what finished', async () => {
    const answer = await server.post('/analyze', {
      text,
      rules: `${rules} bad :- X is 1 / 0, X > 1.`,
    });
    expect(answer).toMatchObject({ status: 422, body: { ok: false, code: 'rule_failed' } });
    expect(kicks(answer)).toEqual(kicked);
  });

  test('a syntax error is a 422 with its place', async () => {
    const { status, body } = await server.post('/analyze', {
      text,
      rules: 'a.\nb :- lemma(x.',
      extractors: 'b',
    });
    expect([status, body.code]).toEqual([422, 'rules_invalid']);
    expect(body.error).toContain('rules:2:11');
  });

  test.each([
    [{ text: '' }, 400, 'empty_text', 'empty'],
    [{ text: ' \n' }, 400, 'empty_text', 'empty'],
    [{ rules }, 400, 'empty_text', 'missing'],
    [{ text: 7 }, 400, 'bad_field', '"text"'],
    [[], 400, 'bad_request', 'object'],
    [{ text, rule: rules }, 400, 'unknown_field', 'Did you mean "rules"?'],
    [{ text, engine: 'yap' }, 400, 'bad_field', 'swi'],
    [{ text, extractors: 'entitys' }, 400, 'unknown_extractor', 'Did you mean "entities"?'],
    [{ text, rules, extractors: ['kik'] }, 400, 'unknown_extractor', 'Did you mean "kick"?'],
    [{ text: 'é'.repeat(2501) }, 413, 'too_large', '5000'],
    [{ text: 'a '.repeat(60), engine: 'tau' }, 413, 'too_large', 'default engine'],
    [{ text, rules: ' '.repeat(2001) }, 413, 'too_large', '2000'],
    [
      {
        text: 'Le gouvernement a annoncé hier une nouvelle réforme des retraites qui suscite de vives critiques.',
      },
      400,
      'unsupported_language',
      'eng',
    ],
  ])('refuses %j', async (request, status, code, words) => {
    expect(await server.post('/analyze', request)).toMatchObject({
      status,
      body: { ok: false, code, error: expect.stringContaining(words) },
    });
  });

  test.each([
    ['malformed JSON', '{"text": ', {}, 400, 'bad_json'],
    ['deep JSON', '['.repeat(100_000), {}, 400, 'bad_json'],
    [
      'a body that inflates past the limit',
      gzipSync(' '.repeat(20_000_000)),
      { 'content-encoding': 'gzip' },
      413,
      'too_large',
    ],
    ['broken gzip', 'plain', { 'content-encoding': 'gzip' }, 400, 'bad_body'],
    ['a form without a boundary', 'x', { 'content-type': 'multipart/form-data' }, 400, 'bad_body'],
    ['bare text', 'Hello.', { 'content-type': 'text/plain' }, 415, 'unsupported_media_type'],
  ])('refuses %s', async (_, body, headers, status, code) => {
    const init = {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    };
    expect(await server.send('/analyze', init)).toMatchObject({
      status,
      body: { ok: false, code },
    });
  });

  test('logs neither text nor rules', async () => {
    await server.post('/analyze', { text: 'Zebra secrets.', rules: 'zebra_rule :- oops.' });
    await server.send('/zebra');
    expect(server.log.join()).toContain('"route":"/analyze"');
    expect(server.log.join()).not.toMatch(/zebra/i);
  });
});

describe('the other routes', () => {
  test('/check gives diagnostics for rules that no one calls', async () => {
    const { status, body } = await server.post('/check', {
      rules: "a(X) :- a(X), lema(X). b :- lemma('Ball').",
    });
    expect(status).toBe(422);
    expect(checkResult.parse(body).response.diagnostics.map(({ code }) => code)).toEqual([
      'unknown_predicate',
      'never_matches',
    ]);
  });

  test('/predicates, /healthz and /readyz answer', async () => {
    expect(
      predicateList.parse((await server.send('/predicates')).body).response.predicates[0].name,
    ).toBe('token');
    for (const path of ['/healthz', '/readyz'])
      expect(await server.send(path)).toMatchObject({ status: 200, body: { ok: true } });
  });

  test('openapi.yaml is what the schemas give; `npm run generate` renews it', async () => {
    expect((await server.send('/openapi.yaml')).body).toBe(readFileSync('openapi.yaml', 'utf8'));
  });

  test('a wrong route or method says what to do', async () => {
    expect(await server.send('/analyse')).toMatchObject({
      status: 404,
      body: { code: 'not_found' },
    });
    expect((await server.send('/analyze')).headers.get('allow')).toBe('POST');
  });
});

describe('without keys', () => {
  const statusWith = (headers) =>
    new Promise((resolve) =>
      get(`${server.url}/predicates`, { headers }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );

  test("only the server's own Host and Origin are answered", async () => {
    expect(await statusWith({ host: 'other.example' })).toBe(403);
    expect(await statusWith({ origin: 'http://other.example' })).toBe(403);
    expect(await statusWith({ origin: server.url })).toBe(200);
  });

  test('it does not start on an address that others can reach', async () => {
    await expect(
      startServer(serverSettings.parse({ host: '0.0.0.0', ...TEST_SETTINGS })),
    ).rejects.toThrow('--open');
  });
});
